// One closing brace too many.
//@ edition: 2021

fn done() {}
}
//~^ ERROR unexpected closing delimiter: `}`

fn main() {}
