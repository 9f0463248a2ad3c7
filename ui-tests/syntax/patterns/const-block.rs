// Nor is a `const` block.
//@ edition: 2021

fn main() {
    if let const { 1 } = 1 {}
    //~^ ERROR const blocks cannot be used as patterns
}
