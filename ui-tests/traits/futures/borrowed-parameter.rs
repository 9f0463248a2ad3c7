//@ edition: 2021
// A future that takes a reference is `Send` only if what it refers to is `Sync`.
use std::cell::Cell;

fn spawn(_: impl Send) {}
async fn read(_counter: &Cell<u8>) {}

fn main() {
    spawn(read(&Cell::new(0)));
    //~^ ERROR future cannot be sent between threads safely
}
