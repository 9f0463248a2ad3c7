// Loops have no `else`.
//@ edition: 2021

fn main() {
    while false {} else {}
    //~^ ERROR `while...else` loops are not supported
}
