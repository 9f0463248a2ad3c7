// The `...` of a definition needs a name.
//@ edition: 2021

unsafe extern "C" fn log(_: u8, ...) {}
//~^ ERROR C-variadic functions are unstable
//~| WARN missing pattern for `...` argument
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!

fn main() {}
