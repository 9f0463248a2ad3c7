// A `dyn` type gives an associated type one value.
fn drain(_: &mut dyn Iterator<Item = u8, Item = u8>) {}
//~^ ERROR the value of the associated type `Item` in trait `Iterator` is already specified

fn main() {}
