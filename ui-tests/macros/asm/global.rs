// Outside a function there are no registers to use or clobber.
use std::arch::global_asm;

global_asm!("{}", in(reg) 1);
//~^ ERROR the `in` operand cannot be used with `global_asm!`
global_asm!("", options(nostack));
//~^ ERROR the `nostack` option cannot be used with `global_asm!`
global_asm!("", clobber_abi("C"));
//~^ ERROR `clobber_abi` cannot be used with `global_asm!`
global_asm!(".intel_syntax noprefix");
//~^ WARN avoid using `.intel_syntax`, Intel syntax is the default

fn main() {}
