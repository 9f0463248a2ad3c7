// Where names are optional, patterns are not allowed.

trait Shape {
    fn place((x, y): (u8, u8));
    //~^ ERROR patterns aren't allowed in methods without bodies
}

fn main() {}
