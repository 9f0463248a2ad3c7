// An error that `?` would convert.
//@ edition: 2021

fn widen(result: Result<(), u8>) -> Result<(), u32> {
    result
    //~^ ERROR mismatched types
}

fn main() {}
