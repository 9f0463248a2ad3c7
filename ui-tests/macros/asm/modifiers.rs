// A modifier must suit its operand.
use std::arch::asm;

fn main() {
    unsafe {
        asm!("{:z} {:e}", in(reg) 1u64, const 2);
        //~^ ERROR invalid asm template modifier for this register class
        //~| ERROR asm template modifiers are not allowed for `const` arguments
    }
}
