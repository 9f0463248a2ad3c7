// A union's fields are missed one at a time.
union Bits { number: u8, flag: bool }
fn main() {
    unsafe { match (Bits { number: 1 }) { Bits { number: 1.. } => {} Bits { flag: true } => {} } }
    //~^ ERROR non-exhaustive patterns: `Bits { number: 0_u8 }` and `Bits { flag: false }` not covered
}
