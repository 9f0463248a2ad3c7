// Each of these needs an `unsafe` block.
//@ edition: 2021

union Word { number: u32, bytes: [u8; 4] }
static mut TICKS: u32 = 0;
extern "C" { static ERRNO: i32; }
unsafe fn halt() {}

fn main() {
    let word = Word { number: 1 };
    let _ = (word.bytes, TICKS, ERRNO, *std::ptr::null::<u8>());
    //~^ ERROR access to union field is unsafe and requires unsafe function or block
    //~| ERROR use of mutable static is unsafe and requires unsafe function or block
    //~| ERROR use of extern static is unsafe and requires unsafe function or block
    //~| ERROR dereference of raw pointer is unsafe and requires unsafe function or block
    let Word { number: _copy } = word;
    //~^ ERROR access to union field is unsafe and requires unsafe function or block
    halt();
    //~^ ERROR call to unsafe function `halt` is unsafe and requires unsafe function or block
    std::arch::asm!("nop");
    //~^ ERROR use of inline assembly is unsafe and requires unsafe function or block
}
