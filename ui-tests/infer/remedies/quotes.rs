// The wrong quotes around a literal.
//@ edition: 2021

fn main() {
    let _: char = "y";
    //~^ ERROR mismatched types
    let _: &str = 'y';
    //~^ ERROR mismatched types
    let _: u8 = 'y';
    //~^ ERROR mismatched types
    let _: &[u8] = "yes";
    //~^ ERROR mismatched types
}
