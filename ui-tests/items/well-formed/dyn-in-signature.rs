// A `dyn` type in a signature needs a trait that allows it.
//@ edition: 2021

trait Spawn {
    fn spawn<T>(&self, task: T);
}

fn run(_: &dyn Spawn) {}
//~^ ERROR the trait `Spawn` is not dyn compatible

fn main() {}
