// In Rust 2024 a list of everything in scope says nothing.
//@ check-pass
//@ edition: 2024
#![warn(impl_trait_redundant_captures)]

fn first<'a, T>(items: &'a [T]) -> impl Sized + use<'a, T> { items.first() }
//~^ WARN all possible in-scope parameters are already captured, so `use<...>` syntax is redundant

fn main() {}
