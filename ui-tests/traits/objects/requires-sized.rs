// A trait that requires `Sized` has no `dyn` type, so its one implementer is offered.
trait Value: Sized {}
impl Value for u8 {}

fn main() {
    let _value: Option<&dyn Value> = None;
    //~^ ERROR the trait `Value` is not dyn compatible
}
