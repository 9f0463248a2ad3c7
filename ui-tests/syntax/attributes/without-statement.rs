// Attributes and doc comments at the end of a block.
//@ edition: 2021

fn first() {
    #[inline]
    //~^ ERROR expected statement after outer attribute
}

fn second() {
    /// Nothing follows.
    //~^ ERROR found a documentation comment that doesn't document anything
}

trait Third {
    /// Nor here.
    //~^ ERROR found a documentation comment that doesn't document anything
}

fn main() {}
