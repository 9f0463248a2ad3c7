// An enum's arguments go on one segment of a variant's path.
fn main() {
    let _ = Option::<u8>::Some::<u8>(1);
    //~^ ERROR type arguments are not allowed on tuple variant `Some`
}
