// If the other arms diverge, the one with a value gets the blame.
fn main() {
    loop {
        match Some(1u8) {
            Some(level) => level,
            //~^ ERROR mismatched types
            None => break,
        }
    }
}
