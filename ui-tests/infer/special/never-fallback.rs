// A body that only compiles while an open `!` becomes `()`.
//@ edition: 2021

fn load<T: Default>() -> Result<T, ()> {
    Ok(T::default())
}

fn warm_up() -> Result<(), ()> {
//~^ ERROR this function depends on never type fallback being `()`
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in Rust 2024 and in a future release in all editions!
    load()?;
    Ok(())
}

fn main() {}
