// A finished value may not point at a local of its own expression.
use std::cell::Cell;

const RAW: *const u8 = {
//~^ ERROR encountered dangling pointer in final value of constant
    let local = 1;
    &local
};
const REFERENCE: &u8 = {
//~^ ERROR constructing invalid value: encountered a dangling reference (use-after-free)
    let local = 1;
    unsafe { &*&raw const local }
};
static mut TEMPORARY: *mut u8 = Cell::new(1).as_ptr();
//~^ ERROR encountered dangling pointer in final value of mutable static

fn main() {}
