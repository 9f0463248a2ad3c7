// An alias for `impl Trait` is unstable.
type Counter = impl Iterator<Item = u8>;
//~^ ERROR `impl Trait` in type aliases is unstable
//~| ERROR unconstrained opaque type
fn main() {}
