// A macro may not write an `extern crate` that hides a crate or its macros.
//@ aux-build: signals.rs
#[macro_use]
extern crate signals;

macro_rules! link {
    () => {
        extern crate std as core;
        //~^ ERROR macro-expanded `extern crate` items cannot shadow names passed with `--extern`
        #[macro_use(red)]
        //~^ ERROR `red` is already in scope
        extern crate signals as again;
    };
}
link!();

fn main() {}
