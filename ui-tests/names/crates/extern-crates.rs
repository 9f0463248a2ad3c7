// An `extern crate` or its macros are not needed.
#![deny(unused_extern_crates, unused_imports, macro_use_extern_crate)]
extern crate core;
//~^ ERROR unused extern crate
#[macro_use(format)]
//~^ ERROR applying the `#[macro_use]` attribute to an `extern crate` item is deprecated
extern crate alloc;
#[macro_use(vec)]
//~^ ERROR unused `#[macro_use]` import
extern crate alloc as heap;

fn main() {
    let _ = format!("");
}
