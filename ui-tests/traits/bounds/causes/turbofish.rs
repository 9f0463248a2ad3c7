// A type that is written out is blamed where it is written.
fn make<A: Default, B: Copy>() {}

fn main() {
    make::<u8, String>();
    //~^ ERROR the trait bound `String: Copy` is not satisfied
}
