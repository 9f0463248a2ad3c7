// A linkage, a doc string and an instruction set must each be valid.
#![feature(linkage)]

#[linkage = "loose"]
//~^ ERROR malformed `linkage` attribute input
pub static SHARED: u8 = 0;

#[doc = 7]
//~^ WARN malformed `doc` attribute input
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
#[instruction_set(arm::a32)]
//~^ ERROR target `x86_64-unknown-linux-gnu` does not support `#[instruction_set(arm::*)]`
fn main() {}
