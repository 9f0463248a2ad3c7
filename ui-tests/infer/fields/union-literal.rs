// A union is made from one field.
//@ edition: 2021

union Bits {
    whole: u16,
    half: u8,
}

fn main() {
    let _ = Bits { whole: 1, half: 2 };
    //~^ ERROR union expressions should have exactly one field
}
