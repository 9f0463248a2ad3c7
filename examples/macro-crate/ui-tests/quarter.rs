//@ run-pass

fn main() {
    assert_eq!(percent::percent!(25 %), 0.25);
}
