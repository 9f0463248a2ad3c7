//@ check-pass
// An arm for a type with no values is unreachable.
#![warn(unreachable_patterns)]
enum Void {}
fn absurd(void: Void) {
    match void { _ => {}, }
    //~^ WARN unreachable pattern
}
fn main() {}
