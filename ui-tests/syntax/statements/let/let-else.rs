// The value before `else` may not end in `}` or be a lazy operator.
//@ edition: 2021

fn main() {
    let 1 = { 1 } else { return };
    //~^ ERROR right curly brace `}` before `else` in a `let...else` statement not allowed
    let true = true || false else { return };
    //~^ ERROR a `||` expression cannot be directly assigned in `let...else`
}
