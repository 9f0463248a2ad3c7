// Definitions do not nest in a struct or an enum.
//@ edition: 2021

struct Timer {
    fn start() {}
    //~^ ERROR functions are not allowed in struct definitions
}

enum Shape {
    struct Square {},
    //~^ ERROR `struct` definition cannot be nested inside `enum`
    Circle,
}

fn main() {}
