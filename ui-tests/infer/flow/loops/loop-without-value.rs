// A `for` loop has no value.
//@ edition: 2021

fn find(items: &[u8]) -> u8 {
    for item in items {
    //~^ ERROR mismatched types
        return *item;
    }
}

fn main() {}
