// An attribute on a macro call does not reach its output.
#![deny(unused_attributes)]
macro_rules! nothing {
    () => {};
}

#[cold]
//~^ ERROR `#[cold]` attribute cannot be used on macro calls
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
nothing!();

fn main() {}
