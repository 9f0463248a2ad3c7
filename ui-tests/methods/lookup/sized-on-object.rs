// A method that needs `Self: Sized` cannot be called on a `dyn` type.
trait Shape {
    fn duplicate(&self) where Self: Sized {}
}

fn copy(shape: &dyn Shape) {
    shape.duplicate();
    //~^ ERROR the `duplicate` method cannot be invoked on a trait object
}

fn main() {}
