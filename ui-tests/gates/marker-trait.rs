// Impls of a marker trait may overlap, so it can have no items.
#[marker]
//~^ ERROR the `#[marker]` attribute is an experimental feature
trait Plain {
    const SIZE: u8 = 0;
    //~^ ERROR marker traits cannot have associated items
}
impl<T: Copy> Plain for T {}
//~^ ERROR impls for marker traits cannot contain items
impl<T: Default> Plain for T {}
//~^ ERROR impls for marker traits cannot contain items
fn main() {}
