// The receiver's type must be known by the time of the call.
fn main() {
    let value = Default::default();
    //~^ ERROR type annotations needed
    value.len();
}
