// Primitives, parameters, modules and `Self` take no arguments.
mod shapes {
    pub struct Dot;
}

fn primitive(_: u8<bool>) {}
//~^ ERROR type arguments are not allowed on builtin type `u8`
fn parameter<T>(_: T<u8>) {}
//~^ ERROR type arguments are not allowed on type parameter `T`
fn module(_: shapes<u8>::Dot) {}
//~^ ERROR type arguments are not allowed on module `shapes`

impl shapes::Dot {
    fn own(_: Self<u8>) {}
    //~^ ERROR type arguments are not allowed on self type
}

fn main() {}
