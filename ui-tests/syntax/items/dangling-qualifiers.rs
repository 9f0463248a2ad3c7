// `pub` and `default` need an item that can take them.
//@ edition: 2021

default struct Plain;
//~^ ERROR a struct cannot be `default`

trait Shape {
    pub 1
    //~^ ERROR visibility `pub` is not followed by an item
    //~| ERROR non-item in item list
}

fn main() {}
