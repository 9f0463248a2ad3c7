// A repetition needs an operator, and must take a token in each round.
#![allow(unused_macros)]
macro_rules! bare {
    ($($word:ident)) => {};
    //~^ ERROR expected one of: `*`, `+`, or `?`
}
macro_rules! separated {
    ($($word:ident),?) => {};
    //~^ ERROR the `?` macro repetition operator does not take a separator
}
macro_rules! endless {
    ($($($word:ident)*)*) => {};
    //~^ ERROR repetition matches empty token tree
}

fn main() {}
