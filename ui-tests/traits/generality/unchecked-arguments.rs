// An argument of a bound that mentions its own lifetime need not be well-formed.
//@ check-pass
struct Sorted<T: Ord>(T);
fn visit<T, F: for<'a> Fn(&'a u8, Sorted<T>)>(_: T, _: F) {}
fn main() {}
