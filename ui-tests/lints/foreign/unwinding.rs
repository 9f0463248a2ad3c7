// Calls that may unwind across languages, and a static that can never exist.
//@ check-pass
#![warn(ffi_unwind_calls)]
#![allow(improper_ctypes)]

enum Never {}

extern "C-unwind" {
    fn throw();
    static IMPOSSIBLE: Never;
    //~^ WARN static of uninhabited type
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

fn main() {
    unsafe { throw() }
    //~^ WARN call to foreign function with FFI-unwind ABI
}
