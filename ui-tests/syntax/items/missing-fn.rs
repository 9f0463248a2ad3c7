// An item starts with its keyword.
//@ edition: 2021

pub area(width: u8) -> u8 {
//~^ ERROR missing `fn` for function definition
    width
}

fn main() {}
