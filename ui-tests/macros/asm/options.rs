// Some options exclude each other, or need an output.
use std::arch::asm;

fn main() {
    let total: u64;
    unsafe {
        asm!("", options(nostack, nostack));
        //~^ ERROR the `nostack` option was already provided
        asm!("", options(nomem, readonly));
        //~^ ERROR the `nomem` and `readonly` options are mutually exclusive
        asm!("", options(pure));
        //~^ ERROR the `pure` option must be combined with either `nomem` or `readonly`
        //~| ERROR asm with the `pure` option must have at least one output
        asm!("{}", out(reg) total, clobber_abi("C"));
        //~^ ERROR asm with `clobber_abi` must specify explicit registers for outputs
        asm!("{}", out(reg) _, options(noreturn));
        //~^ ERROR asm outputs are not allowed with the `noreturn` option
    }
}
