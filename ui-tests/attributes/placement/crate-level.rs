// An item's attribute does not belong to the crate.
#![derive(Debug)]
//~^ ERROR `derive` attribute cannot be used at crate level

struct Point;

fn main() {}
