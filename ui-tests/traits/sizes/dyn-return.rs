// A function cannot return a bare `dyn` type.
use std::fmt::Debug;

fn answer() -> dyn Debug {
//~^ ERROR return type cannot be a trait object without pointer indirection
    42
}

fn main() {}
