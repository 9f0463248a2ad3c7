// A supertrait that takes `Self` rules out a `dyn` type.
trait Ranked: PartialOrd {}

fn best(_: &dyn Ranked) {}
//~^ ERROR the trait `Ranked` is not dyn compatible

fn main() {}
