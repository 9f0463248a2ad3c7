// The method takes a pinned receiver.
use std::pin::Pin;

struct Timer;

impl Timer {
    fn tick(self: Pin<&mut Self>) {}
}

fn run(timer: Timer, shared: Pin<&Timer>) {
    timer.tick();
    //~^ ERROR no method named `tick` found for struct `Timer` in the current scope
    shared.tick();
    //~^ ERROR no method named `tick` found for struct `Pin<&Timer>` in the current scope
}

fn main() {}
