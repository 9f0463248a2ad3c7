// A body that forgets its `Ok(())`.
//@ edition: 2021

fn flush() {}

fn save() -> Result<(), String> {
    flush()
    //~^ ERROR mismatched types
}

fn main() {}
