// Calls whose arguments or types make them wrong whatever happens.
use std::mem;

fn main() {
    let _ = mem::discriminant(&1_u8);
    //~^ ERROR the return value of `mem::discriminant` is unspecified when called with a non-enum type
    let _ = std::str::from_utf8(b"ok\xC0");
    //~^ WARN calls to `std::str::from_utf8` with an invalid literal always return an error
    unsafe {
        let _: &u8 = mem::zeroed();
        //~^ WARN the type `&u8` does not permit zero-initialization
        let _: bool = mem::MaybeUninit::uninit().assume_init();
        //~^ WARN the type `bool` does not permit being left uninitialized
    }
}
