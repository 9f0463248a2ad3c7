// An item does not inherit the block around it.
//@ edition: 2021

unsafe fn halt() {}

fn main() {
    unsafe {
        halt();
        fn inner() { halt() }
        //~^ ERROR call to unsafe function `halt` is unsafe and requires unsafe function or block
    }
}
