// Some casts need a step in between.
fn detours(count: &u8, flag: &bool, bytes: *const [u8]) {
    let _ = count as u32;
    //~^ ERROR casting `&u8` as `u32` is invalid
    let _ = &1u8 as u32;
    //~^ ERROR casting `&u8` as `u32` is invalid
    let _ = flag as usize;
    //~^ ERROR casting `&bool` as `usize` is invalid
    let _ = flag as f32;
    //~^ ERROR casting `&bool` as `f32` is invalid
    let _ = bytes as usize;
    //~^ ERROR casting `*const [u8]` as `usize` is invalid
    let _ = 'a' as f64;
    //~^ ERROR casting `char` as `f64` is invalid
    let _ = bytes as f64;
    //~^ ERROR casting `*const [u8]` as `f64` is invalid
    let _ = 1.5 as *const u8;
    //~^ ERROR casting `f64` as `*const u8` is invalid
    let _ = count as *mut u8;
    //~^ ERROR casting `&u8` as `*mut u8` is invalid
}

fn main() {}
