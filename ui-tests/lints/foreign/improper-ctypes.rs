// A foreign function may only take what C can lay out.
//@ check-pass

struct Loose(u8);
#[repr(C)]
struct Fixed(u8, *const Fixed);

extern "C" {
    fn good(value: Fixed, callback: Option<extern "C" fn()>, next: Option<&Fixed>);
    fn bad(value: *const Loose, text: &str) -> char;
    //~^ WARN `extern` block uses type `Loose`, which is not FFI-safe
    //~| WARN `extern` block uses type `str`, which is not FFI-safe
    //~| WARN `extern` block uses type `char`, which is not FFI-safe
}

extern "C" fn defined(opaque: *const Loose, pair: (u8, u8)) {}
//~^ WARN `extern` fn uses type `(u8, u8)`, which is not FFI-safe

fn main() {}
