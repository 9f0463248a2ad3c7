// Only `u8` casts to `char`.
fn main() {
    let _ = 65u32 as char;
    //~^ ERROR only `u8` can be cast as `char`, not `u32`
    let _ = 65i8 as char;
    //~^ ERROR only `u8` can be cast as `char`, not `i8`
    let _ = 65u64 as char;
    //~^ ERROR only `u8` can be cast as `char`, not `u64`
    let _ = true as char;
    //~^ ERROR only `u8` can be cast as `char`, not `bool`
}
