// An operator does not decide what its right side is converted to.
fn main() {
    let _area: f64 = 2.5f64 * 7i16.into();
    //~^ ERROR type annotations needed
}
