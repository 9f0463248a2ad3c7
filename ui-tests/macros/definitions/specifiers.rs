// Each variable of a matcher needs a known specifier.
#![allow(unused_macros)]
macro_rules! untyped {
    ($value) => {};
    //~^ ERROR missing fragment specifier
}
macro_rules! mistyped {
    ($value:expression) => {};
    //~^ ERROR invalid fragment specifier `expression`
}

fn main() {}
