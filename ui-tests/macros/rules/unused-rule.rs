// A rule that no call matches can be linted.
#![deny(unused_macro_rules)]
macro_rules! level {
    (low) => { 1 };
    (high) => { 2 };
    //~^ ERROR rule #2 of macro `level` is never used
}

fn main() {
    level!(low);
}
