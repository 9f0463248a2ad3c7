// The prelude of std brings a second `panic!` into a crate that does without std.
//@ check-pass
//@ edition: 2021
#![no_std]
#![crate_type = "lib"]
extern crate std;
use std::prelude::v1::*;

pub fn give_up() -> Vec<u8> {
    panic!()
    //~^ WARN `panic` is ambiguous
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}
