// A comma in place of the semicolon of a repeated element.
//@ edition: 2021

fn main() {
    let _blanks = [' ', 80];
    //~^ ERROR mismatched types
}
