// Keywords are in lower case.
//@ edition: 2021

Struct Meter;
//~^ ERROR keyword `struct` is written in the wrong case
FN measure() {}
//~^ ERROR keyword `fn` is written in the wrong case

fn main() {}
