// The alternatives of a pattern bind one variable in different ways.
fn main() {
    let (Ok(mut value) | Err(value)) = Ok::<u8, u8>(1);
    //~^ ERROR variable `value` is bound inconsistently across alternatives separated by `|`
}
