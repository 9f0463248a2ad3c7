//@ check-pass
// A length is worked out even while the type parameters around it are unknown.
const fn four() -> usize {
    4
}

fn rows(_: impl Iterator<Item = [u8; four()]>) {}

fn main() {
    rows(std::iter::empty());
}
