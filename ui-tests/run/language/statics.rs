//@ run-pass
//@ check-run-results
//@ edition: 2021
// A static is one place, a constant is a fresh value each time, and a borrowed constant expression lives for ever.
#![allow(unused)]
struct Ring(u8, &'static Ring);
static FIRST: Ring = Ring(1, &SECOND);
static SECOND: Ring = Ring(2, &FIRST);
static mut TOTAL: u32 = 0;
const START: [u32; 2] = [1, 2];
trait Width { const BITS: usize; }
impl<const N: usize> Width for [u8; N] { const BITS: usize = N * 8; }

fn promoted() -> &'static (u8, Option<&'static str>) { &(1 + 2, Some("kept")) }

fn main() {
    let kept = promoted();
    for step in START { unsafe { TOTAL += step } }
    let mut copy = START;
    copy[0] = 9;
    println!("{} {} {:?} {}", FIRST.1.1.1.0, unsafe { TOTAL }, START, <[u8; 3]>::BITS);
    println!("{kept:?}");
}
