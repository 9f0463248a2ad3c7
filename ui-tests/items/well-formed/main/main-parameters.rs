// `main` takes nothing.
//@ edition: 2021

fn main(_count: usize) {}
//~^ ERROR `main` function has wrong type
