// A program has one panic handler.
#![no_std]
#![crate_type = "lib"]
#[panic_handler]
fn spin(_: &core::panic::PanicInfo) -> ! { loop {} }
#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! { loop {} }
//~^ ERROR found duplicate lang item `panic_impl`
