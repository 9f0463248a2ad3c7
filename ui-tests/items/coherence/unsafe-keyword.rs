// An impl is `unsafe` exactly if its trait is.
//@ edition: 2021

unsafe trait Zeroable {}
impl Zeroable for u8 {}
//~^ ERROR the trait `Zeroable` requires an `unsafe impl` declaration

trait Plain {}
unsafe impl Plain for u8 {}
//~^ ERROR implementing the trait `Plain` is not unsafe

fn main() {}
