// Nothing may be written through a shared reference, unless it is in a cell.
#![allow(invalid_reference_casting)]
use std::cell::Cell;

const SHARED: () = {
    let count = 1u8;
    unsafe { *(&count as *const u8).cast_mut() = 2 };
    //~^ ERROR writing through a pointer that was derived from a shared (immutable) reference
};
const LITERAL: () = unsafe { *"text".as_ptr().cast_mut() = 0 };
//~^ ERROR writing to ALLOC0 which is read-only
const CELL: u8 = {
    let count = Cell::new(1);
    unsafe { *count.as_ptr() = 2 };
    count.get()
};

fn main() {}
