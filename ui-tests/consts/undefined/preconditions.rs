// Unsafe functions of std, called against their contracts.
#![allow(invalid_value)]
use std::{hint, mem, ptr};

const ASSUMED: () = unsafe { hint::assert_unchecked(2 < 1) };
//~^ ERROR `assume` called with `false`
const REACHED: () = unsafe { hint::unreachable_unchecked() };
//~^ ERROR entering unreachable code
const PRODUCT: u8 = unsafe { 16u8.unchecked_mul(16) };
//~^ ERROR arithmetic overflow in `unchecked_mul`
const ZEROED: fn() = unsafe { mem::zeroed() };
//~^ ERROR evaluation panicked: aborted execution: attempted to zero-initialize type `fn()`, which is invalid
const OVERLAP: () = {
    let mut row = [0u16; 3];
    let start = row.as_mut_ptr();
    unsafe { ptr::copy_nonoverlapping(start, start.add(1), 2) }
    //~^ ERROR `copy_nonoverlapping` called on overlapping ranges
};

fn main() {}
