// `let...else` takes a plain block.
//@ edition: 2021

fn main() {
    let 1 = 2 else if true { return };
    //~^ ERROR conditional `else if` is not supported for `let...else`
}
