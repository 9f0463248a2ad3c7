// The order of generic parameters and arguments.
//@ edition: 2021

fn lifetime_last<T, 'a>() {}
//~^ ERROR lifetime parameters must be declared prior to type and const parameters
struct DefaultFirst<A = u8, B>(A, B);
//~^ ERROR generic parameters with a default must be trailing
fn constraint_first(_: impl std::ops::Add<Output = u8, u8>) {}
//~^ ERROR generic arguments must come before the first constraint

fn main() {}
