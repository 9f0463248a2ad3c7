// Values that do not fit their registers.
//@ edition: 2021

use std::arch::asm;

fn main() {
    let wide: u64;
    unsafe {
        asm!("/* {} */", in(reg) ('a', 'b'));
        //~^ ERROR cannot use value of type `(char, char)` for inline assembly
        asm!("/* {} */", in(reg) "text");
        //~^ ERROR cannot use value of unsized pointer type `*const str` for inline assembly
        asm!("/* {} */", in(reg) 1u8);
        //~^ ERROR type `u8` cannot be used with this register class
        asm!("/* {:r} */", inout(reg) 1u32 => wide);
        //~^ ERROR incompatible types for asm inout argument
    }
}
