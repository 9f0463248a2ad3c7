// An impl of a foreign trait needs a local type, before any bare parameter.
//@ edition: 2021

use std::ops::{Add, Neg, Not, Sub};

struct Unit;

impl Neg for Vec<Unit> { type Output = (); fn neg(self) {} }
//~^ ERROR only traits defined in the current crate can be implemented for types defined outside of the crate
impl Not for *mut Unit { type Output = (); fn not(self) {} }
//~^ ERROR only traits defined in the current crate can be implemented for arbitrary types
impl<T> Add<Unit> for T { type Output = (); fn add(self, _: Unit) {} }
//~^ ERROR type parameter `T` must be covered by another type when it appears before the first local type (`Unit`)
impl<T> Sub<(u8,)> for &T { type Output = (); fn sub(self, _: (u8,)) {} }
//~^ ERROR type parameter `T` must be used as the type parameter for some local type (e.g., `MyStruct<T>`)

fn main() {}
