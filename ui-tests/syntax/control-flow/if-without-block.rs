// The parts of an `if` that can go missing.
//@ edition: 2021

fn main() {
    if {}
    //~^ ERROR missing condition for `if` expression
    if true else {}
    //~^ ERROR this `if` expression is missing a block after the condition
    if 1 == {}
    //~^ ERROR this `if` expression is missing a block after the condition
}
