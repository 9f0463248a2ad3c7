// Every parameter has a name and a type.
//@ edition: 2021

fn scale(factor) {}
//~^ ERROR expected one of `:`, `@`, or `|`, found `)`
fn shift(u8 offset) {}
//~^ ERROR expected one of `:`, `@`, or `|`, found `offset`

trait Shape {
    fn grow(&self, u8);
    //~^ ERROR expected one of `:`, `@`, or `|`, found `)`
}

fn main() {}
