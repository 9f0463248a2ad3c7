//@ edition: 2018
//@ check-pass
// Older editions only warn of a missing `dyn`.
trait Draw {}

fn paint(_: &Draw) {}
//~^ WARN trait objects without an explicit `dyn` are deprecated
//~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!

fn main() {}
