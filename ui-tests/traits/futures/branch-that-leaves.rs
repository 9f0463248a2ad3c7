//@ edition: 2021
//@ check-pass
// A value is not held across an `.await` that no use of it can follow.
fn spawn(_: impl Send) {}
async fn pause() {}

async fn give_up(early: bool) {
    let pointer = std::ptr::null::<u8>();
    if early {
        pause().await;
        panic!();
    }
    let _last = pointer;
}

async fn hand_over() {
    let shared = std::rc::Rc::new(1u8);
    drop(move || shared.count_ones());
    pause().await;
}

fn main() {
    spawn(give_up(false));
    spawn(hand_over());
}
