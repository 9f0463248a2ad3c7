// From edition 2024 a `#` may not touch a string.
//@ edition: 2024

macro_rules! ignore {
    ($($token:tt)*) => {};
}

ignore!(#"raw"#);
//~^ ERROR invalid string literal
ignore!(##);
//~^ ERROR reserved multi-hash token is forbidden

fn main() {}
