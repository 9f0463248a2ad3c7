//@ check-pass
// A fragment may end in the middle of a token.
macro_rules! element {
    (Vec<$element:ty>) => { <$element>::new() };
}

fn main() {
    let _: Vec<u8> = element!(Vec<Vec<u8>>);
}
