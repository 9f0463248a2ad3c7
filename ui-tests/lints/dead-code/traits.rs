// An impl's method is live only if the trait's is called.
//@ check-pass
#![warn(dead_code)]

trait Shape {
    fn area(&self) -> u8;
    fn sides(&self) -> u8 { 0 }
    //~^ WARN method `sides` is never used
}

struct Square;
struct Circle;
//~^ WARN struct `Circle` is never constructed
impl Shape for Square { fn area(&self) -> u8 { 4 } }
impl Shape for Circle { fn area(&self) -> u8 { 3 } }

fn main() {
    let mut area = Square.area();
    area = area;
    //~^ WARN useless assignment of variable of type `u8` to itself
}
