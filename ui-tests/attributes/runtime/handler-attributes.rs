// A panic handler is called under a fixed name and convention.
#![no_std]
#![crate_type = "lib"]
#[panic_handler]
#[track_caller]
//~^ ERROR `#[panic_handler]` function is not allowed to have `#[track_caller]`
fn spin(_: &core::panic::PanicInfo) -> ! { loop {} }
