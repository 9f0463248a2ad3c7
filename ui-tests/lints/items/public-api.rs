//! What a library's users would miss.
//@ check-pass
#![crate_type = "lib"]
#![warn(missing_docs, missing_copy_implementations, missing_debug_implementations, unreachable_pub)]

pub struct Colour { pub red: u8 }
//~^ WARN type could implement `Copy`; consider adding `impl Copy`
//~| WARN type does not implement `Debug`; consider adding `#[derive(Debug)]` or a manual implementation
//~| WARN missing documentation for a struct
//~| WARN missing documentation for a struct field

/// Documented.
#[derive(Clone, Copy, Debug)]
pub enum Side { Left }
//~^ WARN missing documentation for a variant

mod hidden {
    pub fn helper() {}
    //~^ WARN unreachable `pub` item
}
