// `Fn(...)` takes types alone.
//@ edition: 2021

fn named(_: impl Fn(count: u8)) {}
//~^ ERROR `Trait(...)` syntax does not support named parameters
fn generic(_: impl Fn<'a>(&'a u8)) {}
//~^ ERROR `Fn` traits cannot take lifetime parameters
fn keyword<F: fn(u8)>(_: F) {}
//~^ ERROR expected identifier, found keyword `fn`

fn main() {}
