// Unstable syntax in a fragment of a rule that does not match is no use of it.
//@ check-pass
macro_rules! count {
    ($only:expr) => { 1 };
    (become $target:ident; twice) => { 2 };
}
fn main() {
    assert_eq!(count!(become main; twice), 2);
}
