// A 2015 path from the root will need `crate::`.
#![deny(absolute_paths_not_starting_with_crate)]
mod hall { pub fn enter() {} }
use hall::enter;
//~^ ERROR absolute paths must start with `self`, `super`, `crate`, or an external crate name in the 2018 edition
//~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2018!

fn main() {
    enter();
    ::hall::enter();
    //~^ ERROR absolute paths must start with `self`, `super`, `crate`, or an external crate name in the 2018 edition
    //~| WARN this is accepted in the current edition (Rust 2015) but is a hard error in Rust 2018!
}
