// A macro is no function, though an exported one is let off.
#![allow(unused)]
#[inline]
//~^ ERROR attribute should be applied to function or closure
macro_rules! private {
    () => {};
}

#[inline]
#[macro_export]
macro_rules! public {
    () => {};
}

fn main() {}
