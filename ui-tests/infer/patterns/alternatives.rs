// A variable has one type in all alternatives.
//@ edition: 2021

fn test(result: Result<u8, char>) {
    match result {
        Ok(value) | Err(value) => {}
        //~^ ERROR mismatched types
    }
}

fn main() {}
