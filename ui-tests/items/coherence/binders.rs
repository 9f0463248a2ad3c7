// Impls that differ only in where a lifetime is bound get a warning.
//@ edition: 2021
//@ check-pass

pub trait Hook {}
impl Hook for for<'a> fn(&'a u8) {}
impl Hook for fn(&'static u8) {}
//~^ WARN conflicting implementations of trait `Hook` for type `for<'a> fn(&'a u8)`
//~| WARN the behavior may change in a future release

fn main() {}
