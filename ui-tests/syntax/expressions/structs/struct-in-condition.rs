// A struct literal before a block needs parentheses.
//@ edition: 2021

struct Switch {
    on: bool,
}

fn main() {
    if Switch { on: true }.on {}
    //~^ ERROR struct literals are not allowed here
}
