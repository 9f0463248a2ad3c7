// A type that is never `Sized` need not, and cannot, use an item that asks for that.
//@ edition: 2021
//@ check-pass

pub trait Make {
    fn make() where Self: Sized;
}

impl Make for str {}

impl Make for [u8] {
    fn make() {}
}

fn main() {}
