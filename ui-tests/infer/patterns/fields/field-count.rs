// A tuple pattern with the wrong number of fields.
//@ edition: 2021

struct Rgb(u8, u8, u8);

fn test(color: Rgb) {
    let Rgb(red) = color;
    //~^ ERROR this pattern has 1 field, but the corresponding tuple struct has 3 fields
    let Rgb(_, _, _, _) = color;
    //~^ ERROR this pattern has 4 fields, but the corresponding tuple struct has 3 fields
}

fn main() {}
