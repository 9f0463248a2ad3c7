//@ edition: 2021
// A trait is no type without `dyn`.
trait Draw {}

fn paint(_: &Draw) {}
//~^ ERROR expected a type, found a trait
type Boxed = Box<Draw>;
//~^ ERROR expected a type, found a trait

fn main() {}
