// These conversions need no `transmute`.
//@ check-pass
use std::mem::transmute;

const fn address(pointer: *const u8) -> usize { unsafe { transmute(pointer) } }
//~^ WARN pointers cannot be transmuted to integers during const eval

fn main() {
    unsafe {
        let _: u32 = transmute(1.5_f32);
        //~^ WARN unnecessary transmute
        let _: [u8; 2] = transmute(7_u16);
        //~^ WARN unnecessary transmute
    }
}
