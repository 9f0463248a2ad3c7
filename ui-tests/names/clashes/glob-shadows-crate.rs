// A glob may not hide a crate from an import.
//@ edition: 2021
mod fake {
    pub mod std {
        pub struct Widget;
    }
}
use fake::*;
use std::Widget;
//~^ ERROR `std` is ambiguous

fn main() {}
