// `f16` and `f128` are unstable types.
fn widen(_half: f16) -> Option<f128> {
//~^ ERROR the type `f16` is unstable
//~| ERROR the type `f128` is unstable
    None
}
fn main() {}
