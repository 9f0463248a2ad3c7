// A `dyn` type cannot bound an associated type.
fn first(_: &dyn Iterator<Item: Copy>) {}
//~^ ERROR associated type bounds are not allowed in `dyn` types

fn main() {}
