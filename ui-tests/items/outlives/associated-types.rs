// An impl implies no bounds for its associated types.
//@ edition: 2021

trait Pick<'a, 'b> { type Out; }

impl<'a, 'b, T> Pick<'a, 'b> for Vec<T> { type Out = &'a T; }
//~^ ERROR the parameter type `T` may not live long enough
impl<'a, 'b> Pick<'a, 'b> for u8 { type Out = &'a &'b u8; }
//~^ ERROR in type `&'a &'b u8`, reference has a longer lifetime than the data it references
impl<'a, 'b, T> Pick<'a, 'b> for &'a T { type Out = &'a T; }

trait Owned { type Value: 'static; }
impl<'a> Owned for &'a u8 { type Value = &'a u8; }
//~^ ERROR the type `&'a u8` does not fulfill the required lifetime

fn main() {}
