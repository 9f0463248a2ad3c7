// An `extern crate` clashes with another, with an import, and with an item.
extern crate core as base;
extern crate alloc as base;
//~^ ERROR the name `base` is defined multiple times
extern crate core as kernel;
use std::fmt as kernel;
//~^ ERROR the name `kernel` is defined multiple times
extern crate core as heart;
struct heart;
//~^ ERROR the name `heart` is defined multiple times
//~| WARN type `heart` should have an upper camel case name

fn main() {}
