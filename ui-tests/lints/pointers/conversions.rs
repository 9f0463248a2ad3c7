// Conversions that make a pointer which may not be used.
use std::mem::transmute;

fn main() {
    let shared = &1_u8;
    let _ = main as usize;
    //~^ WARN direct cast of function item into an integer
    unsafe {
        let _: &mut u8 = transmute(shared);
        //~^ ERROR transmuting &T to &mut T is undefined behavior, even if the reference is unused, consider instead using an UnsafeCell
        let _: *const u8 = transmute(16_usize);
        //~^ WARN transmuting an integer to a pointer creates a pointer without provenance
        *(shared as *const u8 as *mut u8) = 2;
        //~^ ERROR assigning to `&T` is undefined behavior, consider using an `UnsafeCell`
    }
}
