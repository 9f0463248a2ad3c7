// A body has a value, and the signature none.
//@ edition: 2021

fn answer() {
    42
    //~^ ERROR mismatched types
}

fn main() {}
