// A macro may give a whole value, but not an argument in a list.
#[doc = concat!("The ", "entry point.")]
#[deprecated(note = concat!("too ", "old"))]
//~^ ERROR expected a literal (`1u8`, `1.0f32`, `"string"`, etc.) here, found macro call
fn old() {}

fn main() {}
