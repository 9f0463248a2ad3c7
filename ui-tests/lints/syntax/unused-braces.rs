// Braces around one short expression are reported, and so are those around one import.
//@ check-pass
#![warn(unused_braces, unused_import_braces)]

use std::mem::{drop as discard};
//~^ WARN braces around discard is unnecessary

fn main() {
    discard({ String::new() });
    //~^ WARN unnecessary braces around function argument
    if { 1 > 0 } {}
    //~^ WARN unnecessary braces around `if` condition
}
