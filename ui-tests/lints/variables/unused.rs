// A variable that nothing reads is reported, with a way to say that this is meant.
//@ check-pass
#![warn(unused_variables)]

struct Point { x: u8, y: u8 }

fn scale(factor: u8, _offset: u8) {}
//~^ WARN unused variable: `factor`

fn main() {
    let Point { x, y } = Point { x: 1, y: 2 };
    //~^ WARN unused variable: `x`
    let name = "Ada";
    //~^ WARN unused variable: `name`
    let _greeting = "hello {name}";
    let mut count = 0;
    //~^ WARN variable `count` is assigned to, but never used
    count += 1;
    scale(y, 0);
}
