// One `if` is enough for a chain.
//@ edition: 2021

fn main() {
    if true && if false {}
    //~^ ERROR unexpected `if` in the condition expression
}
