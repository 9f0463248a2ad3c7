// A parameter must outlive a lifetime that has no name.
trait Keep<'a, T: 'a> {}

impl<T> Keep<'_, T> for u8 {}
//~^ ERROR the parameter type `T` may not live long enough

fn main() {}
