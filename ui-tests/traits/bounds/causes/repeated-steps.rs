// Steps through one impl are shown once, with a count of those left out.
trait Flat {}
impl<T: Flat> Flat for Vec<T> {}

fn flatten<T: Flat>(_: T) {}

fn nested(cube: Vec<Vec<Vec<char>>>) {
    flatten(cube);
    //~^ ERROR the trait bound `char: Flat` is not satisfied
}

fn main() {}
