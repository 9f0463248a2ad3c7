// The argument of a `Fn` trait lists the parameters, so it must be a tuple.
fn run<F: FnOnce<u8>>(task: F) {
//~^ ERROR the precise format of `Fn`-family traits' type parameters is subject to change
//~| ERROR type parameter to bare `FnOnce` trait must be a tuple
    task(1);
    //~^ ERROR type parameter to bare `FnOnce` trait must be a tuple
    //~| ERROR cannot use call notation; the first type parameter for the function trait is neither a tuple nor unit
}

fn main() {}
