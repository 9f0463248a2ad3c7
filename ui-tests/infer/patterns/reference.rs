// A `&` pattern on what is no reference.
//@ edition: 2021

fn twice(&n: u8) {}
//~^ ERROR mismatched types

fn main() {}
