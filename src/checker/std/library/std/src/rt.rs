pub use core::panicking::{panic_display, panic_fmt};
pub use crate::panicking::begin_panic;

// Runs a `main` that returns something, and gives the exit status.
#[doc(hidden)]
pub fn run_main<T: crate::process::Termination>(main: fn() -> T) -> u8 { main().report().0 }
