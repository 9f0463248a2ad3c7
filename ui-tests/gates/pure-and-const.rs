// A foreign function is `ffi_const` or `ffi_pure`, not both.
extern "C" {
    #[unsafe(ffi_const)]
    //~^ ERROR the `#[ffi_const]` attribute is an experimental feature
    #[unsafe(ffi_pure)]
    //~^ ERROR the `#[ffi_pure]` attribute is an experimental feature
    //~| ERROR `#[ffi_const]` function cannot be `#[ffi_pure]`
    fn square(n: i32) -> i32;
}
fn main() {}
