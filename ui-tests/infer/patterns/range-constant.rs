// A constant that holds a range is no range pattern.
//@ edition: 2021

const DIGITS: std::ops::Range<u8> = 0..10;

fn test(n: u8) {
    if let DIGITS = n {}
    //~^ ERROR mismatched types
}

fn main() {}
