// Older editions accept such a pattern, and can ask to hear of it.
//@ check-pass
//@ edition: 2021
#![warn(rust_2024_incompatible_pat)]

fn main() {
    let (_name, &_count) = &("pears", &3);
    //~^ WARN cannot explicitly dereference within an implicitly-borrowing pattern in Rust 2024
    //~| WARN this changes meaning in Rust 2024
}
