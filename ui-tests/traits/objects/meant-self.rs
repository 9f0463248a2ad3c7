// Inside a trait, its own `dyn` type was probably meant to be `Self`.
trait Merge: Sized {
    fn merge(&self, other: &dyn Merge);
    //~^ ERROR the trait `Merge` is not dyn compatible
}

fn main() {}
