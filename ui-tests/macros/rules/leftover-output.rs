// Output beyond what the position takes is an error.
macro_rules! two {
    () => { 1, 2 };
    //~^ ERROR macro expansion ignores `,` and any tokens following
}
macro_rules! half {
    () => { 1 + };
    //~^ ERROR macro expansion ends with an incomplete expression: expected expression
}

fn main() {
    let _ = two!();
    let _ = half!();
}
