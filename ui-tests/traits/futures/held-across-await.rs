//@ edition: 2021
// A future is not `Send` if it holds a value that is not while it waits.
use std::rc::Rc;

fn spawn(_: impl Send) {}
async fn pause() {}

async fn count() {
    let shared = Rc::new(1);
    pause().await;
    drop(shared);
}

fn main() {
    spawn(count());
    //~^ ERROR future cannot be sent between threads safely
    spawn(async { count().await });
}
