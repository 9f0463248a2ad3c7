// In a matcher, `$` starts a variable or a repetition.
#![allow(unused_macros)]
macro_rules! square {
    ($[a]*) => {};
    //~^ ERROR unexpected token: [
}
macro_rules! risky {
    unsafe () => {};
    //~^ ERROR `unsafe` is only supported on `attr` rules
}

fn main() {}
