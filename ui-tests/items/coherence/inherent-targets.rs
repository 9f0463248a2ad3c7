// An inherent impl is for a named type of this crate.
//@ edition: 2021

type Text = String;
struct Cell;

impl Text {}
//~^ ERROR cannot define inherent `impl` for a type outside of the crate where the type is defined
impl &Cell {}
//~^ ERROR cannot define inherent `impl` for primitive types
impl<T> T {}
//~^ ERROR no nominal type found for inherent implementation
impl dyn Send {}
//~^ ERROR cannot define inherent `impl` for a dyn auto trait

fn main() {}
