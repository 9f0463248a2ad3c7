// A safe function with target features is no `Fn`.
#[target_feature(enable = "avx")]
fn double(_: u8) {}
fn each(_: impl Fn(u8)) {}
fn main() {
    each(double);
    //~^ ERROR expected a `Fn(u8)` closure, found `#[target_features] fn(u8) {double}`
}
