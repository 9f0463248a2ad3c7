// Lifetimes that are unused, used once, or hidden.
#![deny(unused_lifetimes, single_use_lifetimes, elided_lifetimes_in_paths)]
struct Span<'a>(&'a u8);

fn never<'a>() {}
//~^ ERROR lifetime parameter `'a` never used
fn once<'a>(_: &'a u8) {}
//~^ ERROR lifetime parameter `'a` only used once
fn hidden(_: Span) {}
//~^ ERROR hidden lifetime parameters in types are deprecated

fn main() {}
