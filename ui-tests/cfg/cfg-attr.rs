// `cfg_attr` takes a condition and some attributes.
#![deny(unused_attributes)]

#[cfg_attr()]
//~^ ERROR malformed `cfg_attr` attribute input
struct Empty;
#[cfg_attr(unix,)]
//~^ ERROR `#[cfg_attr]` does not expand to any attributes
struct Idle;
#[cfg_attr[unix, must_use]]
//~^ ERROR wrong `cfg_attr` delimiters
struct Square;

fn main() {}
