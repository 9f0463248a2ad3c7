// A bound on what a method returns is unstable, and has one spelling.
trait Source {
    fn open() -> impl Sized;
}
fn empty<S: Source<open(): Send>>() {}
//~^ ERROR return type notation arguments must be elided with `..`
fn inputs<S: Source<open(u8): Send>>() {}
//~^ ERROR argument types not allowed with return type notation
fn output<S: Source<open() -> u8: Send>>() {}
//~^ ERROR return type not allowed with return type notation
fn clause<S: Source>() where S::open(..): Send {}
//~^ ERROR return type notation is experimental
fn parameter<S: Source>(_: S::open(..)) {}
//~^ ERROR return type notation is experimental
//~| ERROR return type notation not allowed in this position yet
fn equality<S: Source<open(..) = u8>>() {}
//~^ ERROR return type notation is experimental
//~| ERROR return type notation is not allowed to use type equality
fn main() {}
