// A union pattern names one field.
//@ edition: 2021

union Bits {
    whole: u16,
    half: u8,
}

fn test(bits: Bits) {
    let Bits { whole, half } = bits;
    //~^ ERROR union patterns should have exactly one field
}

fn main() {}
