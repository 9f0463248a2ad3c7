//@ check-pass
// An unreachable pattern points at those that cover it.
#![warn(unreachable_patterns)]
fn main() {
    match 4u8 { _ => {} 1 => {} }
    //~^ WARN unreachable pattern
    match 4u8 { 0..=9 => {} 3 | 10 => {} _ => {} }
    //~^ WARN unreachable pattern
    match 4u8 { 0 => {} 1 => {} 2 => {} 3 => {} 4 => {} 5 => {} 0..=5 => {} _ => {} }
    //~^ WARN unreachable pattern
}
