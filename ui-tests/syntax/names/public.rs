// The keyword is `pub`.
//@ edition: 2021

public fn greet() {}
//~^ ERROR expected one of `!` or `::`, found keyword `fn`

fn main() {}
