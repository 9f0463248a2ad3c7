// Not even the crab is a name.
//@ edition: 2021

struct 🦀;
//~^ ERROR Ferris cannot be used as an identifier

fn main() {}
