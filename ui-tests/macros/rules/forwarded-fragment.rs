// An expression that was matched once no longer equals its tokens.
macro_rules! is_zero {
    (0) => {};
}
macro_rules! forward {
    ($value:expr) => { is_zero!($value) };
    //~^ ERROR no rules expected `expr` metavariable
}

fn main() {
    forward!(0);
}
