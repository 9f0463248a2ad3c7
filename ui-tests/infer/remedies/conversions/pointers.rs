// Null pointers and non-zero numbers.
//@ edition: 2021

fn main() {
    let _: *const u8 = 0;
    //~^ ERROR mismatched types
    let _: *mut u8 = std::ptr::null();
    //~^ ERROR mismatched types
    let _: std::num::NonZero<u8> = 4;
    //~^ ERROR mismatched types
}
