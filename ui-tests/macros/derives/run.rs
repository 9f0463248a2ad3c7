//@ run-pass
// Derived impls compare, order, copy and print as they should.
#[derive(Clone, Debug, Default, Eq, Ord, PartialEq, PartialOrd)]
enum Shape {
    #[default]
    Dot,
    Line(u8),
    Box { width: u8, height: u8 },
}

fn main() {
    let tall = Shape::Box { width: 1, height: 9 };
    let wide = Shape::Box { width: 2, height: 1 };
    assert!(Shape::default() < Shape::Line(0) && Shape::Line(7) < tall && tall < wide);
    assert!(tall.clone() == tall && tall != wide && Shape::Dot != Shape::Line(0));
    assert_eq!(format!("{:?} {:?} {:?}", Shape::Dot, Shape::Line(3), wide), "Dot Line(3) Box { width: 2, height: 1 }");
}
