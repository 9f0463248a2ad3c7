// Operands of the wrong kind.
//@ edition: 2021

use std::arch::asm;

struct Marker;

fn main() {
    unsafe {
        asm!("/* {} */", out(reg) 1usize);
        //~^ ERROR invalid asm output
        asm!("/* {} */", const 0.5);
        asm!("/* {} */", sym Marker);
        //~^ ERROR invalid `sym` operand
    }
}
