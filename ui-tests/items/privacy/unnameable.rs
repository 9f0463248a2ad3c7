// A type that users can get at should have a name for them.
//@ edition: 2021

#![deny(unnameable_types)]

mod inner {
    pub struct Token;
    //~^ ERROR struct `Token` is reachable but cannot be named
}

pub fn token() -> inner::Token { inner::Token }

fn main() {}
