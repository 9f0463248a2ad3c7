// A closure that gives away what it captured can be called only once.
fn repeat(_: impl Fn()) {}

fn main() {
    let ticket = String::new();
    let spend = || drop(ticket);
    //~^ ERROR expected a closure that implements the `Fn` trait, but this closure only implements `FnOnce`
    repeat(spend);
}
