// A crate's name has underscores in code.
//@ edition: 2021

#[cfg(any())]
extern crate serde-json;
//~^ ERROR crate name using dashes are not valid in `extern crate` statements

fn main() {}
