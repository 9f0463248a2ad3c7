// `for` follows a trait.
//@ edition: 2021

impl for u8 {}
//~^ ERROR missing trait in a trait impl

fn main() {}
