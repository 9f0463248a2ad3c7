//@ edition: 2021
// A guard is held until the end of its block, even if nothing uses it again.
use std::sync::Mutex;

fn spawn(_: impl Send) {}
async fn pause() {}

async fn bump(counter: &Mutex<u8>) {
    let mut guard = counter.lock().unwrap();
    *guard += 1;
    pause().await;
}

fn main() {
    spawn(bump(&Mutex::new(0)));
    //~^ ERROR future cannot be sent between threads safely
}
