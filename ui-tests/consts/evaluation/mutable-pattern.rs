// A constant that refers to a mutable static has no fixed value to match.
#![allow(static_mut_refs)]
static mut CURRENT: u8 = 0;
const LATEST: &u8 = unsafe { &CURRENT };

fn main() {
    match &1 {
        LATEST => {}
        //~^ ERROR constant LATEST cannot be used as pattern
        _ => {}
    }
}
