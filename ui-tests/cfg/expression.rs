// An expression that must be there cannot be removed.
fn main() {
    let _ = #[cfg(false)] 1;
    //~^ ERROR attributes on expressions are experimental
    //~| ERROR removing an expression is not supported in this position
}
