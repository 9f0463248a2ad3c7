// A union has at least one field.
//@ edition: 2021

union Nothing {}
//~^ ERROR unions cannot have zero fields

fn main() {}
