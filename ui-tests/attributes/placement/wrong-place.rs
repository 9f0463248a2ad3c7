// An attribute on the wrong kind of node is an error, or for old code a lint.
#![deny(unused_attributes)]

#[inline]
//~^ ERROR `#[inline]` attribute cannot be used on structs
struct Point {
    #[cold]
    //~^ ERROR `#[cold]` attribute cannot be used on struct fields
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
    x: u8,
}

#[no_std]
//~^ ERROR crate-level attribute should be an inner attribute: add an exclamation mark: `#![no_std]`
mod inner {
    #![no_main]
    //~^ ERROR the `#![no_main]` attribute can only be used at the crate root
}

#[link(name = "m")]
//~^ ERROR attribute should be applied to an `extern` block with non-Rust ABI
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
fn main() {}
