// Loops that do not iterate over what they seem to.
//@ check-pass
//@ edition: 2018

fn main() {
    for _ in Some(1) {}
    //~^ WARN for loop over an `Option`. This is more readably written as an `if let` statement
    for _ in [1, 2].into_iter() {}
    //~^ WARN this method call resolves to `<&[T; N] as IntoIterator>::into_iter` (due to backwards compatibility), but will resolve to `<[T; N] as IntoIterator>::into_iter` in Rust 2021
    //~| WARN this changes meaning in Rust 2021
}
