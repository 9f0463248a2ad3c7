// The value inside the receiver has the method.
use std::cell::RefCell;

struct Door;

impl Door {
    fn slam(&self) {}
}

fn leave(optional: Option<Door>, shared: RefCell<Door>) {
    optional.slam();
    //~^ ERROR no method named `slam` found for enum `Option<T>` in the current scope
    shared.slam();
    //~^ ERROR no method named `slam` found for struct `RefCell<T>` in the current scope
}

fn main() {}
