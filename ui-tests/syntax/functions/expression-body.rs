// A body is a block.
//@ edition: 2021

fn answer() -> u8 = 42;
//~^ ERROR function body cannot be `= expression;`

fn main() {}
