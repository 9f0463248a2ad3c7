// A type that nothing decides is `!` in Rust 2024, where it used to be `()`.
//@ edition: 2024
fn load<T: Default>() -> Option<T> {
    None
}
fn start() -> Option<u8> {
    load()?;
    //~^ ERROR the trait bound `!: Default` is not satisfied
    None
}
fn main() {}
