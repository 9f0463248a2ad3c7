// A literal names a field that does not exist.
//@ edition: 2021

struct Point {
    left: u8,
    top: u8,
}

enum Shape {
    Dot(u8),
}

fn main() {
    let _ = Point { left: 0, tob: 0 };
    //~^ ERROR struct `Point` has no field named `tob`
    let _ = Point { left: 0, depth: 0 };
    //~^ ERROR struct `Point` has no field named `depth`
    let _ = Shape::Dot { radius: 1 };
    //~^ ERROR variant `Shape::Dot` has no field named `radius`
}
