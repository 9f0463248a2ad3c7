// The return type comes before `where`.
//@ edition: 2021

fn make<T>() where T: Default -> T {}
//~^ ERROR return type should be specified after the function parameters

fn main() {}
