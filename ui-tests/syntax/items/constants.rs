// A constant has a type, and is never `mut`.
//@ edition: 2021

const mut COUNT: u8 = 0;
//~^ ERROR const globals cannot be mutable
const LIMIT = 10u8;
//~^ ERROR missing type for `const` item
static TABLE<T>: u8 = 0;
//~^ ERROR static items may not have generic parameters

fn main() {}
