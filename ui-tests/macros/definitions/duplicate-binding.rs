// A matcher binds each name once.
#![allow(unused_macros)]
macro_rules! twice {
    ($side:expr, $side:expr) => {};
    //~^ ERROR duplicate matcher binding
}

fn main() {}
