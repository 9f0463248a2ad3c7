//@ check-pass
// A call that was matched as an expression or an item may still expand to statements.
macro_rules! declare {
    () => { let _first = 1; let _second = 2; };
}
macro_rules! forward {
    ($call:expr) => { $call; };
}

fn main() {
    forward!(declare!());
}
