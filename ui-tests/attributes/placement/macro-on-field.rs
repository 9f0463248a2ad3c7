// An attribute macro cannot stand on a field.
struct Point {
    #[derive(Clone)]
    //~^ ERROR expected non-macro attribute, found attribute macro `derive`
    x: u8,
}

fn main() {}
