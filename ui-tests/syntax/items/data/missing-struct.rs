// The fields show that a struct was meant.
//@ edition: 2021

pub Size {
//~^ ERROR missing `struct` for struct definition
    width: u8,
}

fn main() {}
