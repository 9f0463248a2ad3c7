// Before 2024, to set an environment variable needs no block.
//@ edition: 2021

#![deny(deprecated_safe_2024)]

fn main() {
    std::env::set_var("MODE", "fast");
    //~^ ERROR call to deprecated safe function `std::env::set_var` is unsafe and requires unsafe block
    //~| WARN this is accepted in the current edition (Rust 2021) but is a hard error in Rust 2024!
}
