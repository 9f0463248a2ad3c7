// `=` in place of `==`, or a missing `let`.
//@ edition: 2021

fn test(mut a: u8, b: u8) {
    if a = b {}
    //~^ ERROR mismatched types
    if Some(a) = Some(b) {}
    //~^ ERROR mismatched types
}

fn main() {}
