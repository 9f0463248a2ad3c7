// `#[macro_use]` brings in only the macros that it lists, and only at the root.
//@ aux-build: signals.rs
#[macro_use(green, amber)]
//~^ ERROR imported macro not found
extern crate signals;

mod junction {
    #[macro_use]
    extern crate signals;
    //~^ ERROR an `extern crate` loading macros must be at the crate root
}

#[macro_use]
//~^ ERROR `#[macro_use]` is not supported on `extern crate self`
extern crate self as this;

fn main() {
    green!();
}
