// An `extern crate` names no crate.
extern crate lighthouse;
//~^ ERROR can't find crate for `lighthouse`

fn main() {}
