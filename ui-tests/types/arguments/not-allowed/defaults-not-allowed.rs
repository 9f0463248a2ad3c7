// Only types and traits have parameters with defaults.
fn zero<T = u8>() {}
//~^ ERROR defaults for generic parameters are not allowed here
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
fn buffer<const LEN: usize = 4>() {}
//~^ ERROR defaults for generic parameters are not allowed here

fn main() {}
