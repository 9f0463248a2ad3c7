// In a body, a trait that cannot be a `dyn` type is reported where it is written.
trait Factory {
    fn create() -> u8;
}

fn main() {
    let _: &dyn Factory;
    //~^ ERROR the trait `Factory` is not dyn compatible
}
