// A program without std needs a function to handle panics, and cannot unwind.
#![no_std]
#![no_main]
#[panic_handler]
//~^ ERROR `panic_impl` lang item must be applied to a function
static HANDLER: u8 = 0;
//~? ERROR `#[panic_handler]` function required, but not found
//~? ERROR unwinding panics are not supported without std
