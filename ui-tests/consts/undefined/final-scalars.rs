// The finished value must be valid in every part.
#![allow(invalid_value, unnecessary_transmutes)]
use std::mem::transmute;
use std::num::NonZero;

#[repr(u16)]
enum Size {
    Small = 3,
    Large = 8,
}
enum Setting {
    Off,
    On { loud: bool },
}

const LETTER: char = unsafe { transmute(0x11_0000u32) };
//~^ ERROR constructing invalid value: encountered 0x00110000, but expected a valid unicode scalar value (in `0..=0x10FFFF` but not in `0xD800..=0xDFFF`)
const SIZE: Size = unsafe { transmute(4u16) };
//~^ ERROR constructing invalid value at .<enum-tag>: encountered 0x0004, but expected a valid enum tag
const COUNT: NonZero<u16> = unsafe { transmute(0u16) };
//~^ ERROR constructing invalid value at .0.0: encountered 0, but expected something greater or equal to 1
static FLAGS: (u8, [bool; 2]) = (b'a', unsafe { transmute([1u8, 5]) });
//~^ ERROR constructing invalid value at .1[1]: encountered 0x05, but expected a boolean
const NESTED: Option<(u8, bool)> = unsafe { Some((1, transmute(200u8))) };
//~^ ERROR constructing invalid value at .<enum-variant(Some)>.0.1: encountered 0xc8, but expected a boolean

fn main() {}
