// Other mistakes in a parameter list.
//@ edition: 2021

fn padded(_: u8 = 0) {}
//~^ ERROR parameter defaults are not supported
fn bare -> u8 {
//~^ ERROR missing parameters for function definition
    0
}

fn main() {}
