// `...` is a whole parameter, not a type.
fn total(_first: u8, _rest: &...) {}
//~^ ERROR C-variadic type `...` may not be nested inside another type

fn main() {}
