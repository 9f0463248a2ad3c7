// A name cannot start with a digit.
//@ edition: 2021

fn 2nd() {}
//~^ ERROR expected identifier, found `2nd`

fn main() {}
