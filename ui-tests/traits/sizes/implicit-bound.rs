// A type parameter is `Sized` unless it says otherwise.
fn inspect<T>(_: &T) {}

fn forward<U: ?Sized>(value: &U) {
    inspect(value);
    //~^ ERROR the size for values of type `U` cannot be known at compilation time
}

fn main() {}
