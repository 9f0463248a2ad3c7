// `assert!` takes a condition, then a comma and a message.
fn main() {
    assert!();
    //~^ ERROR macro requires a boolean expression as an argument
    assert!(true;);
    //~^ ERROR macro requires an expression as an argument
    assert!(true "always");
    //~^ ERROR unexpected string literal
}
