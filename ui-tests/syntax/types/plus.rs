// A `+` that is not clearly part of one type.
//@ edition: 2021

type Shared<'a> = &'a dyn Send + Sync;
//~^ ERROR ambiguous `+` in a type
type Sum<'a> = &'a u8 + Send;
//~^ ERROR expected a path on the left-hand side of `+`

fn main() {}
