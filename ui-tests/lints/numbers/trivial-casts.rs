// A cast that a coercion could do is trivial.
#![deny(trivial_casts, trivial_numeric_casts)]

fn main() {
    let size = 1_u8 as u8;
    //~^ ERROR trivial numeric cast: `u8` as `u8`
    let pointer = &size as *const u8;
    //~^ ERROR trivial cast: `&u8` as `*const u8`
    let _ = pointer as *const i8;
    let _ = &[size] as &[u8];
    //~^ ERROR trivial cast: `&[u8; 1]` as `&[u8]`
}
