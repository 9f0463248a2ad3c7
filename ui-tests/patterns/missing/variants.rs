// The variants that a match misses are named, and labelled where they are defined.
enum Shape { Dot, Line(u8), Box { wide: bool, tall: bool }, Ring, Star }
fn one(shape: Shape) {
    match shape {
    //~^ ERROR non-exhaustive patterns: `Shape::Box { wide: false, .. }` not covered
        Shape::Dot | Shape::Ring | Shape::Star => {}
        Shape::Line(_) => {}
        Shape::Box { wide: true, .. } => {}
    }
}
fn many(shape: &Shape) {
    match shape { Shape::Dot => {} }
    //~^ ERROR non-exhaustive patterns: `&Shape::Line(_)`, `&Shape::Box { .. }`, `&Shape::Ring` and 1 more not covered
}
fn main() {}
