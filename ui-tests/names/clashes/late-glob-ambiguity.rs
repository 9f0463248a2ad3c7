// A name turns ambiguous only through a cycle of globs, which is still accepted.
//@ edition: 2021
#![deny(ambiguous_glob_imports)]
mod tea { pub fn pour() {} }
mod milk { pub fn pour() {} }
mod cup {
    pub use crate::tea::*;
    pub use crate::saucer::*;
}
mod saucer {
    pub use crate::cup::*;
    pub use crate::milk::*;
}

fn main() {
    cup::pour();
    //~^ ERROR `pour` is ambiguous
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}
