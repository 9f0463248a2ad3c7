// Conversions between numbers.
//@ edition: 2021

fn convert(small: u8, large: u64, letter: char) {
    let _: u32 = small;
    //~^ ERROR mismatched types
    let _: u32 = large;
    //~^ ERROR mismatched types
    let _: f64 = small;
    //~^ ERROR mismatched types
    let _: u32 = letter;
    //~^ ERROR mismatched types
    let _: i16 = 7u8;
    //~^ ERROR mismatched types
    let _: u8 = 7i64;
    //~^ ERROR mismatched types
    let _: f32 = 3;
    //~^ ERROR mismatched types
}

fn main() {}
