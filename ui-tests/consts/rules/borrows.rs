// A constant may not keep a way to change one of its temporaries, nor see an address.
use std::cell::Cell;
const COUNTER: &Cell<u8> = &Cell::new(0);
//~^ ERROR interior mutable shared borrows of temporaries that have their lifetime extended until the end of the program are not allowed
const BYTE: &mut u8 = &mut 0;
//~^ ERROR mutable borrows of temporaries that have their lifetime extended until the end of the program are not allowed
const ADDRESS: usize = &0u8 as *const u8 as usize;
//~^ ERROR pointers cannot be cast to integers during const eval
const EMPTY: &Option<Cell<u8>> = &None;
static mut BYTES: &mut [u8] = &mut [1, 2];
fn main() {}
