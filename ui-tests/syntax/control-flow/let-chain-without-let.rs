// A link of a chain that lacks its `let`.
//@ edition: 2024

fn main() {
    if let Some(first) = Some(1) && Some(second) = Some(2) {}
    //~^ ERROR expected expression, found `let` statement
}
