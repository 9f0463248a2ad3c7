// A missing name looks like a generic parameter, or an associated type of one.
struct Shelf<'a>(&'a T);
//~^ ERROR cannot find type `T` in this scope
fn fill(_: [u8; N]) {}
//~^ ERROR cannot find value `N` in this scope
fn first<I: Iterator>(_: I, _: Item) {}
//~^ ERROR cannot find type `Item` in this scope

fn main() {}
