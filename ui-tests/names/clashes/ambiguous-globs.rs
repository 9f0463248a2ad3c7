// Two globs bring in the same name, which is an error once it is used.
mod metric { pub fn length() {} pub fn mass() {} }
mod imperial { pub fn length() {} pub fn mass() {} }
use imperial::*;
use metric::*;

fn main() {
    length();
    //~^ ERROR `length` is ambiguous
}
