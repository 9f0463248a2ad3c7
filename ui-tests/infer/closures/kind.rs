// A closure that gives away what it captured can be called once.
//@ edition: 2021

fn repeat(_: impl Fn()) {}

fn main() {
    let name = String::new();
    let consume = || drop(name);
    //~^ ERROR expected a closure that implements the `Fn` trait, but this closure only implements `FnOnce`
    repeat(consume);
}
