// A struct or a variant is used with the wrong brackets.
struct Point { x: u8, y: u8 }
struct Origin;
enum Move { Step(u8, u8) }

fn main() {
    let _ = Point;
    //~^ ERROR expected value, found struct `Point`
    let _ = Point(1, 2);
    //~^ ERROR expected function, tuple struct or tuple variant, found struct `Point`
    let Point(x, other) = Point { x: 1, y: 2 };
    //~^ ERROR expected tuple struct or tuple variant, found struct `Point`
    let Origin() = Origin;
    //~^ ERROR expected tuple struct or tuple variant, found unit struct `Origin`
    let Move::Step = Move::Step(1, 2);
    //~^ ERROR expected unit struct, unit variant or constant, found tuple variant `Move::Step`
}
