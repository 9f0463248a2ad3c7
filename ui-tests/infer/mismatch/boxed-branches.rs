// Branches of two types could be trait objects.
//@ edition: 2021

use std::fmt::Display;

fn label(known: bool) -> impl Display {
    if known { 1u8 } else { '?' }
    //~^ ERROR `if` and `else` have incompatible types
}

fn main() {}
