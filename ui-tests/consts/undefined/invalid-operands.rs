// A value that is out of its type's range is noticed as soon as it is computed with.
use std::mem::transmute;

#[repr(u8)]
enum Side {
    Left = 1,
    Right = 2,
}
enum Nothing {}

const fn number(side: Side) -> u8 {
    match side {
        Side::Left => 0,
        Side::Right => 1,
    }
}

const TAG: u8 = number(unsafe { transmute::<u8, Side>(9) });
//~^ ERROR enum value has invalid tag: 0x09
const FLAG: u8 = unsafe { *(&7u8 as *const u8).cast::<bool>() } as u8;
//~^ ERROR interpreting an invalid 8-bit value as a bool: 0x07
const LETTER: u32 = unsafe { *(&0xdfffu32 as *const u32).cast::<char>() } as u32;
//~^ ERROR interpreting an invalid 32-bit value as a char: 0x0000dfff
#[allow(invalid_value)]
const ABSURD: Nothing = unsafe { transmute(()) };
//~^ ERROR constructing invalid value: encountered a value of uninhabited type `Nothing`

fn main() {}
