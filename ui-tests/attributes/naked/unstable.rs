// Naked functions are stable only with a foreign ABI, fixed parameters and no target features.
use std::arch::naked_asm;
#[unsafe(naked)]
fn rusty() {
//~^ ERROR `#[naked]` is currently unstable on `extern "Rust"` functions
    naked_asm!("ret")
}
#[unsafe(naked)]
#[target_feature(enable = "avx")]
//~^ ERROR `#[target_feature(/* ... */)]` is currently unstable on `#[naked]` functions
extern "C" fn wide() {
    naked_asm!("ret")
}
#[unsafe(naked)]
unsafe extern "sysv64" fn variadic(_: u8, _: ...) {
//~^ ERROR Naked c-variadic `extern "sysv64"` functions are unstable
//~| ERROR C-variadic functions are unstable
    naked_asm!("ret")
}
fn main() {}
