// Loops, operators and dereferences that stand for calls of traits.
use std::ops::{Deref, Neg};

struct Meters(u8);
impl Neg for Meters {
    type Output = u8;
    fn neg(self) -> u8 {
        self.0
    }
}
impl Deref for Meters {
    type Target = u8;
    fn deref(&self) -> &u8 {
        &self.0
    }
}

const NEGATED: u8 = -Meters(1);
//~^ ERROR cannot call non-const operator in constants
const COERCED: &u8 = &Meters(1);
//~^ ERROR cannot perform non-const deref coercion on `Meters` in constants
const LOOPED: () = for _ in 0..2 {};
//~^ ERROR cannot use `for` loop on `std::ops::Range<i32>` in constants
//~| ERROR cannot use `for` loop on `std::ops::Range<i32>` in constants
const LISTED: Vec<u8> = vec![1, 2];
//~^ ERROR cannot call non-const associated function `Box::<[u8; 2]>::new_uninit` in constants
//~| ERROR cannot call non-const function `std::boxed::box_assume_init_into_vec_unsafe::<u8, 2>` in constants

fn main() {}
