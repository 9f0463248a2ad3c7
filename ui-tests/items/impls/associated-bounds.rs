// The value of an associated type must meet its bounds.
//@ edition: 2021

trait Label {}
trait Named {
    type Name: Label;
}

impl Named for () {
    type Name = u8;
    //~^ ERROR the trait bound `u8: Label` is not satisfied
}

fn main() {}
