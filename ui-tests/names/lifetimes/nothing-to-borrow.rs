// A return type borrows, and no parameter lends.
fn name() -> &str { loop {} }
//~^ ERROR missing lifetime specifier
fn bytes(count: usize) -> &[u8] { loop {} }
//~^ ERROR missing lifetime specifier
fn first(_: impl Iterator<Item = &u8>) -> &u8 { loop {} }
//~^ ERROR missing lifetime specifier
//~| ERROR anonymous lifetimes in `impl Trait` are unstable

fn main() {}
