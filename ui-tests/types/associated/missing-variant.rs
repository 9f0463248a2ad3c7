// A struct literal names a variant that is not there.
enum Shape {
    Circle { radius: u8 },
}

fn main() {
    let _ = Shape::Circel { radius: 1 };
    //~^ ERROR no variant named `Circel` found for enum `Shape`
}
