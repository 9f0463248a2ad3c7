// A value in an `if` that is a statement was meant to be returned.
//@ edition: 2021

fn check(n: i32) -> Result<(), char> {
    if n < 0 {
        Err('-')
        //~^ ERROR mismatched types
    }
    Ok(())
}

fn main() {}
