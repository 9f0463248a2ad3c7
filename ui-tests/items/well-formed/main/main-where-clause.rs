// `main` has no bounds.
//@ edition: 2021

fn main() where u8: Copy {}
//~^ ERROR `main` function is not allowed to have a `where` clause
