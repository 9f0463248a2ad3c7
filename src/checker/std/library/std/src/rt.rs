pub use core::panicking::{panic_display, panic_fmt};
pub use crate::panicking::begin_panic;
