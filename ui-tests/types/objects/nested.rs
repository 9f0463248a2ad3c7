//@ check-pass
// The `Self` of a `dyn` type is not that of one around it.
fn twice(_: &dyn Fn(&dyn Fn(u8))) {}

fn main() {}
