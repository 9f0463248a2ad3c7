// Assigning to a `mut` parameter does not change what it points to.
//@ edition: 2021

fn reset(mut count: &u8) {
    count = 0u8;
    //~^ ERROR mismatched types
}

fn main() {}
