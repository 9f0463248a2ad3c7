// A literal must fit its type.

fn main() {
    let _: u8 = 300;
    //~^ ERROR literal out of range for `u8`
    let _: i8 = -128;
    let _: i8 = -129;
    //~^ ERROR literal out of range for `i8`
    let _ = 0xF0_i8;
    //~^ ERROR literal out of range for `i8`
    let _ = 1e40_f32;
    //~^ ERROR literal out of range for `f32`
    let _ = 0x263A as char;
    //~^ ERROR only `u8` can be cast into `char`
    for _ in 0..256_u8 {}
    //~^ ERROR range endpoint is out of range for `u8`
}
