// An array has square brackets.
//@ edition: 2021

const PRIMES: [u8; 2] = { 2, 3 };
//~^ ERROR this is a block expression, not an array

fn main() {}
