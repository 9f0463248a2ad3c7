// There is nothing to return from in a constant.
//@ edition: 2021

const LIMIT: u8 = return 3;
//~^ ERROR return statement outside of function body

fn main() {}
