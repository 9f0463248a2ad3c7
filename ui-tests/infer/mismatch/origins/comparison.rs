// The left side of a comparison says what the right should be.
//@ edition: 2021

struct Meters(u32);

impl PartialEq<u32> for Meters {
    fn eq(&self, other: &u32) -> bool {
        self.0 == *other
    }
}

fn main() {
    let _ = 5u32 == Meters(5);
    //~^ ERROR mismatched types
}
