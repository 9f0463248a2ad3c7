// Each argument of `asm!` has a fixed form.
use std::arch::asm;

fn main() {
    unsafe {
        asm!();
        //~^ ERROR requires at least a template string argument
        asm!(7);
        //~^ ERROR asm template must be a string literal
        asm!("nop" 7);
        //~^ ERROR expected token: `,`
        asm!("nop", 7);
        //~^ ERROR expected operand, clobber_abi, options, or additional template string
        asm!("{}", in(7) 1);
        //~^ ERROR expected register class or explicit register
        asm!("{}", in(reg) _);
        //~^ ERROR _ cannot be used for input operands
        asm!("{}", sym 7);
        //~^ ERROR expected a path for argument to `sym`
        asm!("nop", clobber_abi(C));
        //~^ ERROR expected string literal
        asm!("nop", clobber_abi());
        //~^ ERROR at least one abi must be provided as an argument to `clobber_abi`
        asm!("nop", #[inline] options(raw));
        //~^ ERROR this attribute is not supported on assembly
    }
}
