// Nothing runs after a never pattern.
//@ edition: 2021
//@ check-pass

#![feature(never_patterns)]
#![allow(incomplete_features)]
#![warn(unreachable_code)]

enum Void {}

fn absurd(!: Void) -> u8 {
    drop(String::new());
    //~^ WARN unreachable statement
}

fn main() {}
