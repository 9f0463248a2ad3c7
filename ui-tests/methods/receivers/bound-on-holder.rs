// The impl needs a bound that the type's parameter lacks.
trait Describe {
    fn describe(&self) {}
}
struct Crate<T>(T);

impl<T: Default> Describe for Crate<T> {}

fn open<T>(parcel: Crate<T>) {
    parcel.describe();
    //~^ ERROR the method `describe` exists for struct `Crate<T>`, but its trait bounds were not satisfied
}

fn main() {}
