// A `move` closure writes to its own copy.
//@ check-pass
#![warn(unused)]

fn main() {
    let mut done = false;
    let mut finish = move || done = true;
    //~^ WARN value captured by `done` is never read
    //~| WARN value assigned to `done` is never read
    finish();
    assert!(!done);
}
