// Globs of things that cannot be imported from.
//@ edition: 2021
use self::*;
//~^ ERROR unresolved import `self::*`
use ::*;
//~^ ERROR cannot glob-import all possible crates

fn main() {}
