//@ edition: 2018
// Two specifiers match more in later editions.
#![deny(rust_2021_incompatible_or_patterns, edition_2024_expr_fragment_specifier)]
#![allow(unused_macros)]
macro_rules! either {
    ($left:pat | $right:pat) => {};
    //~^ ERROR the meaning of the `pat` fragment specifier is changing in Rust 2021, which may affect this macro
    //~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!
}
macro_rules! value {
    ($value:expr) => {};
    //~^ ERROR the `expr` fragment specifier will accept more expressions in the 2024 edition
    //~| WARN this changes meaning in Rust 2024
}

fn main() {}
