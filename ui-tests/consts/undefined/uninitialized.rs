// Bytes that were never written may be copied about, but not read as a number.
use std::mem::{MaybeUninit, transmute};

#[derive(Clone, Copy)]
union Short {
    byte: u8,
    word: u16,
}

const COPIED: [Short; 2] = [Short { byte: 1 }; 2];
const READ: u16 = unsafe { Short { byte: 1 }.word };
//~^ ERROR reading memory at ALLOC0[0x0..0x2], but memory is uninitialized at [0x1..0x2], and this operation requires initialized memory
const ASSUMED: u8 = unsafe { MaybeUninit::uninit().assume_init() };
//~^ ERROR reading memory at ALLOC0[0x0..0x1], but memory is uninitialized at [0x0..0x1], and this operation requires initialized memory
const LONG: [u16; 10] = unsafe { transmute([Short { byte: b'x' }; 10]) };
//~^ ERROR constructing invalid value at [0]: encountered uninitialized memory, but expected an integer

fn main() {}
