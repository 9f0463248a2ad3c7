// An attribute at the end of a file.
//@ edition: 2021

fn main() {}

#[inline]
//~^ ERROR expected item after attributes
