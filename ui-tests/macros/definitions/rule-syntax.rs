// A rule is two delimited sides around an arrow.
#![allow(unused_macros)]
macro_rules! none {}
//~^ ERROR macros must contain at least one rule
macro_rules! naked_left {
    word => {};
    //~^ ERROR invalid macro matcher; matchers must be contained in balanced delimiters
}
macro_rules! naked_right {
    () => word;
    //~^ ERROR macro rhs must be delimited
}
macro_rules! no_arrow {
    () {};
    //~^ ERROR expected `=>`, found `{`
}
macro_rules! cut_short {
    () =>
    //~^ ERROR macro definition ended unexpectedly
}

fn main() {}
