// Registers, classes and ABIs must be the target's.
use std::arch::asm;

fn main() {
    unsafe {
        asm!("{}", in(float) 1);
        //~^ ERROR invalid register class `float`: unknown register class
        asm!("", in("r99") 1, in("rsp") 1);
        //~^ ERROR invalid register `r99`: unknown register
        //~| ERROR invalid register `rsp`: the stack pointer cannot be used as an operand for inline asm
        asm!("{}", out(mmx_reg) _);
        //~^ ERROR register class `mmx_reg` can only be used as a clobber, not as an input or output
        asm!("", clobber_abi("C", "system"));
        //~^ ERROR `C` ABI specified multiple times
        asm!("", in("ecx") 1, out("rcx") _);
        //~^ ERROR register `rcx` conflicts with register `ecx`
        asm!("", clobber_abi("pascal"));
        //~^ ERROR invalid ABI for `clobber_abi`
    }
}
