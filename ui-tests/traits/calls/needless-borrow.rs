// A closure borrows what it is given by value.
fn with_byte(_: impl Fn(u8)) {}

fn main() {
    with_byte(|_: &u8| {});
    //~^ ERROR type mismatch in closure arguments
}
