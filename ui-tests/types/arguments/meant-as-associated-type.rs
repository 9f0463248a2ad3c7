// An argument of a trait that has no parameters, but has an associated type.
trait Source {
    type Sample;
}

fn listen<S: Source<i16>>(_: S) {}
//~^ ERROR trait takes 0 generic arguments but 1 generic argument was supplied

fn main() {}
