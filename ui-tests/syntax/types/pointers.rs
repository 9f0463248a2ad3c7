// The forms of a raw pointer.
//@ edition: 2021

type Bare = *u8;
//~^ ERROR expected `mut` or `const` keyword in raw pointer type
type Reversed = const* u8;
//~^ ERROR raw pointer types must be written as `*const T`

fn main() {}
