// An import of what is in scope already.
//@ edition: 2021
#![deny(redundant_imports)]
use std::cell::Cell;
use std::string::String;
//~^ ERROR the item `String` is imported redundantly

fn main() {
    use std::cell::Cell;
    //~^ ERROR the item `Cell` is imported redundantly
    let _: Cell<String>;
}

fn _other(_: Cell<u8>) {}
