// A lifetime is a name.
//@ edition: 2021

struct Window<'2>(&'2 str);
//~^ ERROR lifetimes cannot start with a number
//~| ERROR lifetimes cannot start with a number

fn main() {}
