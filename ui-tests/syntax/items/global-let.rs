// A module has no variables.
//@ edition: 2021

let limit = 10;
//~^ ERROR expected item, found keyword `let`

fn main() {}
