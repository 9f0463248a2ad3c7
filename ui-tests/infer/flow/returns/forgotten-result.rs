// The result is in a variable that is not returned.
//@ edition: 2021

fn greeting() -> String {
//~^ ERROR mismatched types
    let text = String::from("hi");
}

fn main() {}
