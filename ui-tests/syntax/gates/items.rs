// Unstable kinds of item.
//@ edition: 2021

auto trait Marker {}
//~^ ERROR auto traits are experimental and possibly buggy

struct Local;

impl !Send for Local {}
//~^ ERROR negative trait bounds are not fully implemented; use marker types for now

trait Store {
    type Key = u8;
    //~^ ERROR associated type defaults are unstable
}

extern "C" {
    type Opaque;
    //~^ ERROR extern types are experimental
}

impl Local {
    type Inner = u8;
    //~^ ERROR inherent associated types are unstable
}

fn main() {}
