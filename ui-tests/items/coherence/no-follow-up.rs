// Nothing is made of the associated types of impls that conflict.
//@ edition: 2021

trait Unit { type Base; }
impl<T> Unit for Vec<T> { type Base = (); }
impl Unit for Vec<u8> { type Base = u8; }
//~^ ERROR conflicting implementations of trait `Unit` for type `Vec<u8>`

const ONE: <Vec<u8> as Unit>::Base = 1;

fn main() {}
