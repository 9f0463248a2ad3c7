// Rust 2024 would tie the result to the borrow.
//@ check-pass
//@ edition: 2021
#![warn(impl_trait_overcaptures)]

fn length<T>(items: &[T]) -> impl Copy { items.len() }
//~^ WARN `impl Copy` will capture more lifetimes than possibly intended in edition 2024
//~| WARN this changes meaning in Rust 2024

fn main() {}
