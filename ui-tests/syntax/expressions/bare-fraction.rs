// A float starts with a digit.
//@ edition: 2021

fn main() {
    let _ = .25;
    //~^ ERROR float literals must have an integer part
}
