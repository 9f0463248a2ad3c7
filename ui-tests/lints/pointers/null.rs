// What is always null, and what never is.
use std::ptr;

fn main() {
    let _ = (&1 as *const i32).is_null();
    //~^ WARN references are not nullable, so checking them for null will always return false
    unsafe {
        let _ = *ptr::null::<u8>();
        //~^ ERROR dereferencing a null pointer
        ptr::write(ptr::null_mut(), 1_u8);
        //~^ ERROR calling this function with a null pointer is undefined behavior, even if the result of the function is unused
    }
}
