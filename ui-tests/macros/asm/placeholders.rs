// Placeholders and operands must pair up.
use std::arch::asm;

fn main() {
    unsafe {
        asm!("{1} {size}", const 1);
        //~^ ERROR invalid reference to argument at index 1
        //~| ERROR there is no argument named `size`
        //~| ERROR argument never used
        asm!("{}", size = const 1);
        //~^ ERROR invalid reference to argument at index 0
        //~| ERROR named argument never used
        asm!("{}", in("eax") 1);
        //~^ ERROR invalid reference to argument at index 0
        asm!("{:rr}", in(reg) 1u64);
        //~^ ERROR asm template modifier must be a single character
        asm!("{size}", size = const 1, size = const 2);
        //~^ ERROR duplicate argument named `size`
        //~| ERROR argument never used
        asm!("{1}", in("eax") 1, const 2);
        //~^ ERROR positional arguments cannot follow named arguments or explicit register arguments
        asm!("", size = in("eax") 1);
        //~^ ERROR explicit register arguments cannot have names
    }
}
