// `unsafe_code` reports each place that takes on a duty the compiler cannot check.
#![deny(unsafe_code)]

unsafe trait Zeroable {}
//~^ ERROR declaration of an `unsafe` trait
unsafe impl Zeroable for u8 {}
//~^ ERROR implementation of an `unsafe` trait

#[no_mangle]
//~^ ERROR declaration of a `no_mangle` function
fn exported() {}

unsafe fn risky() {}
//~^ ERROR declaration of an `unsafe` function

fn main() {
    unsafe { risky() }
    //~^ ERROR usage of an `unsafe` block
}
