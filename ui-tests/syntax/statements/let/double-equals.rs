// `==` does not initialise.
//@ edition: 2021

fn main() {
    let total == 1;
    //~^ ERROR unexpected `==`
}
