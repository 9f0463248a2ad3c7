// Most attributes count only once.
#![deny(unused_attributes)]

#[cold]
#[cold]
//~^ ERROR unused attribute
fn rare() {}

#[deprecated]
#[deprecated]
//~^ ERROR multiple `deprecated` attributes
fn old() {}

fn main() {}
