// A naked function holds one `naked_asm!`, which belongs nowhere else.
use std::arch::{asm, naked_asm};
#[unsafe(naked)]
extern "C" fn empty() {}
//~^ ERROR naked functions must contain a single `naked_asm!` invocation
#[unsafe(naked)]
extern "C" fn reads(mut n: u8) -> u8 {
//~^ ERROR patterns not allowed in naked function parameters
//~| ERROR naked functions must contain a single `naked_asm!` invocation
    n + 1
    //~^ ERROR referencing function parameters is not allowed in naked functions
}
#[unsafe(naked)]
extern "C" fn twice() {
//~^ ERROR naked functions must contain a single `naked_asm!` invocation
    naked_asm!("nop");
    naked_asm!("ret")
}
#[unsafe(naked)]
extern "C" fn inline() {
    unsafe { asm!("ret") }
    //~^ ERROR the `asm!` macro is not allowed in naked functions
}
fn main() {
    naked_asm!("ret")
    //~^ ERROR the `naked_asm!` macro can only be used in functions marked with `#[unsafe(naked)]`
}
