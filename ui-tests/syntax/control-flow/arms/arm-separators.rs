// The arrow and the comma of an arm.
//@ edition: 2021

fn main() {
    match 1 {
        0 -> {}
        //~^ ERROR expected one of `...`, `..=`, `..`, `=>`, `if`, or `|`, found `->`
        1 => drop(1)
        //~^ ERROR expected `,` following `match` arm
        _ => drop(2),
    }
}
