// A semicolon throws the result away.
//@ edition: 2021

fn square(n: i32) -> i32 {
//~^ ERROR mismatched types
    n * n;
}

fn main() {}
