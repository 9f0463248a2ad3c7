// Since 2018 an `extern crate` in a module can be a `use`.
//@ edition: 2018
#![deny(unused_extern_crates)]
mod inner {
    extern crate core;
    //~^ ERROR `extern crate` is not idiomatic in the new edition
    pub type Flag = core::cell::Cell<bool>;
}

fn main() {}
