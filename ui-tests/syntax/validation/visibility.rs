// Where `pub` means nothing.
//@ edition: 2021

enum Shape {
    pub Circle,
    //~^ ERROR visibility qualifiers are not permitted here
}

trait Draw {
    pub fn draw();
    //~^ ERROR visibility qualifiers are not permitted here
}

pub impl Shape {}
//~^ ERROR visibility qualifiers are not permitted here

fn main() {}
