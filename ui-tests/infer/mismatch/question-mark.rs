// The value of a `?` has the wrong type.
//@ edition: 2021

fn first(values: &[u8]) -> Option<&u8> {
    values.first()?
    //~^ ERROR `?` operator has incompatible types
}

fn main() {}
