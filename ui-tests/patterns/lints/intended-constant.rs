//@ check-pass
// A variable that catches everything may have been meant as a constant.
#![warn(unreachable_patterns)]
#![allow(non_snake_case)]
const WIDTH: u8 = 80;
mod inner { const DEPTH: u8 = 3; }
fn main() {
    let height = 2u8;
    match 1u8 { WIDHT => {} _ => {} }
    //~^ WARN unreachable pattern
    match 1u8 { DEPTH => {} _ => {} }
    //~^ WARN unreachable pattern
    match 1u8 { height => {} _ => {} }
    //~^ WARN unreachable pattern
}
