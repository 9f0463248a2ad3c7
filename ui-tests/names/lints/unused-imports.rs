// Imports that nothing uses, traits among them.
//@ edition: 2021
#![deny(unused_imports)]
use std::cell::{Cell, RefCell, UnsafeCell};
//~^ ERROR unused imports: `RefCell` and `UnsafeCell`
use std::fmt::Write;
use std::io::Write as _;
//~^ ERROR unused import: `std::io::Write`
use std::rc::*;
//~^ ERROR unused import: `std::rc::*`
use std::sync::{};
//~^ ERROR unused import: `std::sync::{}`

mod tests {
    use std::mem::swap;
    //~^ ERROR unused import: `std::mem::swap`
}

fn main() {
    let _ = String::new().write_fmt(format_args!("{}", Cell::new(1).get()));
}
