// An address is not known at compile time, so its bytes are no integer.
use std::mem::transmute;

union Word {
    text: &'static u8,
    low: u16,
}

const WHOLE: usize = unsafe { transmute(&0u8) };
//~^ ERROR unable to turn pointer into integer
const PART: u16 = unsafe { Word { text: &0 }.low };
//~^ ERROR unable to turn pointer into integer
const IN_ARRAY: [u64; 1] = unsafe { transmute(&0u8) };
//~^ ERROR constructing invalid value at [0]: encountered a pointer, but expected an integer
const SPOILED: u8 = unsafe {
    let mut reference = &0u8;
    *(&raw mut reference).cast::<u8>() = 1;
    *reference
    //~^ ERROR unable to read parts of a pointer from memory at ALLOC0
};

fn main() {}
