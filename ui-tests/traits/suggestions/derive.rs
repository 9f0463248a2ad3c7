// A trait that the fields allow can be derived.
struct Point(i32, i32);

fn keep<T: Clone>(_: T) {}

fn main() {
    keep(Point(1, 2));
    //~^ ERROR the trait bound `Point: Clone` is not satisfied
}
