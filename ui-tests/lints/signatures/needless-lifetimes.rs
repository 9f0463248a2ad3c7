// Lifetimes and bounds that add nothing.
//@ check-pass
#![warn(redundant_lifetimes, explicit_outlives_requirements)]

fn pin<'a: 'static>(_: &'a u8) {}
//~^ WARN unnecessary lifetime parameter `'a`

struct View<'a, T: 'a + Clone>(&'a T);
//~^ WARN outlives requirements can be inferred

fn main() {}
