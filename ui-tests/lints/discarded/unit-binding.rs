// `sort` works in place, so the binding is `()`.
//@ check-pass
#![warn(unit_bindings)]

fn main() {
    let _sorted = [2, 1].sort();
    //~^ WARN binding has unit type `()`
}
