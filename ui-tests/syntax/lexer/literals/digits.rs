// Digits that do not suit the base.
//@ edition: 2021

fn main() {
    let _ = 0b102;
    //~^ ERROR invalid digit for a base 2 literal
    let _ = 0o9;
    //~^ ERROR invalid digit for a base 8 literal
    let _ = 0x;
    //~^ ERROR no valid digits found for number
    let _ = 3e;
    //~^ ERROR expected at least one digit in exponent
    let _ = 0x1.5;
    //~^ ERROR hexadecimal float literal is not supported
}
