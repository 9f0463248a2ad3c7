// A name that is a constant binds nothing.
//@ edition: 2021

const LIMIT: u8 = 9;

fn main() {
    let LIMIT = 'c';
    //~^ ERROR mismatched types
}
