// Only what `main` reaches is live, and functions that only call each other are not.
//@ check-pass
#![warn(dead_code)]

const SPARE: u8 = 1;
//~^ WARN constant `SPARE` is never used
type Id = u32;
//~^ WARN type alias `Id` is never used
struct Ghost;
//~^ WARN struct `Ghost` is never constructed
trait Haunt {}
//~^ WARN trait `Haunt` is never used

fn ping() { pong() }
//~^ WARN function `ping` is never used
fn pong() { ping() }
//~^ WARN function `pong` is never used
fn _kept() {}
fn used() {}

fn main() {
    used();
}
