// A constant that is left to inference may be in parentheses.
//@ check-pass
fn zeros<const N: usize>() -> [u8; N] {
    [0; N]
}
fn main() {
    let _: [u8; 2] = zeros::<(_)>();
}
