// A function or a constructor that was not called.
//@ edition: 2021

struct Empty();

fn seed() -> u64 {
    7
}

fn main() {
    let _: u64 = seed;
    //~^ ERROR mismatched types
    let _: Empty = Empty;
    //~^ ERROR mismatched types
}
