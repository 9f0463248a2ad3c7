// An impl should not promise more than the trait's `impl Trait`.
//@ check-pass
//@ edition: 2021

trait Digits {
    fn digits(&self) -> impl Iterator<Item = u8>;
}

impl Digits for u8 {
    fn digits(&self) -> std::ops::Range<u8> { 0..*self }
    //~^ WARN impl trait in impl method signature does not match trait method signature
}

fn main() {}
