// A method that changes its receiver returns nothing to go on with.
fn main() {
    let mut scores = vec![2u8, 1];
    scores.sort().reverse();
    //~^ ERROR no method named `reverse` found for unit type `()` in the current scope
}
