// Unstable patterns.
//@ edition: 2021

fn main() {
    let box _ = Box::new(1);
    //~^ ERROR box pattern syntax is experimental
    if let [1.., _] = [1, 2] {}
    //~^ ERROR `X..` patterns in slices are experimental
}
