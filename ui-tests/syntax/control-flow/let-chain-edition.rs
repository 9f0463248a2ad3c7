// Chains of `let` came with edition 2024.
//@ edition: 2021

fn main() {
    if let Some(count) = Some(1) && count > 0 {}
    //~^ ERROR let chains are only allowed in Rust 2024 or later
}
