// A name that is a constant binds nothing.
const limit: u8 = 0;
fn main() {
    match 4 { limit => {} }
    //~^ ERROR non-exhaustive patterns: `1_u8..=u8::MAX` not covered
    let limit = 5;
    //~^ ERROR refutable pattern in local binding
}
