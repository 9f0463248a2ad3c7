// The type of `self` must lead to `Self` through known pointers.
//@ edition: 2021

use std::ops::Deref;

struct Actor;

impl Actor {
    fn pinned(self: std::pin::Pin<Box<Self>>) {}
    fn unrelated(self: u8) {}
    //~^ ERROR invalid `self` parameter type: `u8`
    fn raw(self: *const Self) {}
    //~^ ERROR `*const Actor` cannot be used as the type of `self` without the `arbitrary_self_types_pointers` feature
    fn generic<P: Deref<Target = Self>>(self: P) {}
    //~^ ERROR invalid generic `self` parameter type: `P`
}

fn main() {}
