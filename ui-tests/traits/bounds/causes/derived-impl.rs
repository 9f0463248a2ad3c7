// A derived impl asks the trait of each type parameter.
#[derive(Clone)]
struct Handle<T>(std::marker::PhantomData<T>);

fn duplicate<T: Clone>(_: &T) {}

fn main() {
    let handle: Handle<std::fs::File> = Handle(std::marker::PhantomData);
    duplicate(&handle);
    //~^ ERROR the trait bound `File: Clone` is not satisfied
}
