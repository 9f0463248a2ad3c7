// An `impl Trait` type may not contain itself.
//@ edition: 2021

fn nest(depth: u8) -> impl Sized {
//~^ ERROR cannot resolve opaque type
//~| WARN function cannot return without recursing
    (nest(depth),)
}

fn main() {}
