// A block with no unsafe operation of its own is needless.
//@ edition: 2021
//@ check-pass

unsafe fn halt() {}

fn main() {
    unsafe { println!() }
    unsafe {
        halt();
        unsafe { halt() }
    }
    unsafe { (|| halt())() }
}
