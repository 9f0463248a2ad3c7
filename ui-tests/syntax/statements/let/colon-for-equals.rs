// The value stands where the type would.
//@ edition: 2021

fn main() {
    let sizes: [1, 2];
    //~^ ERROR expected type, found `1`
}
