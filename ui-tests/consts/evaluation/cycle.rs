// A constant cannot need its own value.
const HEN: u8 = EGG + 1;
//~^ ERROR cycle detected when simplifying constant for the type system `HEN`
const EGG: u8 = HEN + 1;
fn main() {}
