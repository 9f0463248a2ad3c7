// With the feature on, a witness uses `!`, and code after one cannot be reached.
#![feature(never_patterns)]
#![allow(incomplete_features)]
#![warn(unreachable_code)]
enum Void {}
enum Outcome { Done, Failed(Void) }
fn missing(outcome: &Outcome) { match *outcome { Outcome::Done => {} } }
//~^ ERROR non-exhaustive patterns: `Outcome::Failed(!)` not covered
fn diverges(!: Void) -> u8 {}
fn main() {}
