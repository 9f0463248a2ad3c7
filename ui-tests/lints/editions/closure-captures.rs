// In Rust 2021 the closure would take one field, and the other would be dropped later.
//@ check-pass
//@ edition: 2018
#![warn(rust_2021_incompatible_closure_captures)]

struct Guard;
impl Drop for Guard {
    fn drop(&mut self) {}
}

fn main() {
    let guards = (Guard, Guard);
    let release = || drop(guards.0);
    //~^ WARN changes to closure capture in Rust 2021 will affect drop order
    release();

    let names = (String::new(), String::new());
    let forget = || drop(names.0);
    forget();
}
