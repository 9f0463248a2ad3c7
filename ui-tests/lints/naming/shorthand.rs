// A field pattern need not repeat its name.
//@ check-pass

struct Point { x: u8, y: u8 }

fn main() {
    let Point { x: x, y: ref y } = Point { x: 1, y: 2 };
    //~^ WARN the `x:` in this pattern is redundant
    //~| WARN the `y:` in this pattern is redundant
}
