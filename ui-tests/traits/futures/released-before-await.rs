//@ edition: 2021
//@ check-pass
// A value that is gone before the `.await` does not count.
use std::rc::Rc;

fn spawn(_: impl Send) {}
async fn pause() {}

async fn tidy(early: bool) {
    {
        let _scoped = Rc::new(1);
    }
    let moved = Rc::new(2);
    drop(moved);
    let pointer = std::ptr::null::<u8>();
    if early {
        pause().await;
    } else {
        let _ = pointer.is_null();
    }
}

fn main() {
    let _future = async { tidy(true).await };
    spawn(async {
        let owned = Rc::new(3);
        drop(owned);
        pause().await;
    });
}
