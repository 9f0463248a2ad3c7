// A never pattern is for empty types, and takes no body, guard or variable.
#![feature(never_patterns)]
#![allow(incomplete_features)]
enum Void {}
fn body(void: &Void) { match *void { ! => {} } }
//~^ ERROR a never pattern is always unreachable
fn guard(void: Void) { match void { ! if true, } }
//~^ ERROR a guard on a never pattern will never be run
fn variable(pair: (u8, Void)) { let (count, !) = pair; }
//~^ ERROR never patterns cannot contain variable bindings
fn inhabited(byte: u8) { match byte { !, } }
//~^ ERROR mismatched types
fn main() {}
