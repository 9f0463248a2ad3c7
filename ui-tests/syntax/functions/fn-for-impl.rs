// Only `impl` takes `for`.
//@ edition: 2021

fn Clone for Timer {}
//~^ ERROR you might have meant to write `impl` instead of `fn`

fn main() {}
