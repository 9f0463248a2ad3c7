//@ check-pass
//@ edition: 2021
// Operands of each kind, by position and by name.
use std::arch::{asm, global_asm};

global_asm!("/* {} {} */", const 1, sym main, options(att_syntax));

fn main() {
    let mut total = 1u64;
    unsafe {
        asm!("add {0}, {step}", "/* {0:e} */", inout(reg) total, step = const 2, out("rcx") _, options(nostack));
        asm!("", in("rax") total, lateout("rax") _, clobber_abi("C"));
    }
}
