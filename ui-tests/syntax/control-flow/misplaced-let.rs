// A `let` stands at the top of a condition, or among `&&`.
//@ edition: 2024

fn main() {
    let _ = (let 1 = 1);
    //~^ ERROR expected expression, found `let` statement
    if (let 1 = 1) {}
    //~^ ERROR expected expression, found `let` statement
    if let 1 = 1 || false {}
    //~^ ERROR `||` operators are not supported in let chain conditions
    if !let 1 = 1 {}
    //~^ ERROR expected expression, found `let` statement
}
