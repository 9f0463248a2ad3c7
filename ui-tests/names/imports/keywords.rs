// `self`, `super` and `crate` where an import does not allow them.
//@ edition: 2021
mod tools {}
mod bench {
    use crate::tools::self;
    //~^ ERROR `self` imports are only allowed within a { } list
}
use crate;
//~^ ERROR imports need to be explicitly named
use tools::crate as home;
//~^ ERROR `crate` in paths can only be used in start position
use super::Saw;
//~^ ERROR too many leading `super` keywords
use ::super::Plane;
//~^ ERROR global paths cannot start with `super`
use tools::super::Chisel;
//~^ ERROR `super` in paths can only be used in start position
extern crate self;
//~^ ERROR `extern crate self;` requires renaming

fn main() {}
