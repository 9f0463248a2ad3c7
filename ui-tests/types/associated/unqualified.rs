// An associated type of a concrete type needs its trait.
trait Unit {
    type Base;
}
struct Mile;

impl Unit for Mile {
    type Base = u32;
}

fn known(_: Mile::Base) {}
//~^ ERROR ambiguous associated type
fn unknown(_: Mile::Symbol) {}
//~^ ERROR ambiguous associated type

fn main() {}
