// A macro is no function.
#![allow(unused)]
#[inline]
//~^ ERROR attribute should be applied to function or closure
macro_rules! nothing {
    () => {};
}

fn main() {}
