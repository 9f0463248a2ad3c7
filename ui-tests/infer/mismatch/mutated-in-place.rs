// A method that changes its receiver returns nothing.
//@ edition: 2021

fn sorted(mut names: Vec<String>) -> Vec<String> {
    names.reverse()
    //~^ ERROR mismatched types
}

fn main() {}
