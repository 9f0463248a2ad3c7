// Keywords that other languages use for functions.
//@ edition: 2021

def greet() {}
//~^ ERROR expected one of `!` or `::`, found `greet`

fn main() {}
