//@ check-pass
// An alias for an opaque type, and the function that decides what it stands for.
#![feature(type_alias_impl_trait)]

type Digits = impl Iterator<Item = u8>;

#[define_opaque(Digits)]
fn digits() -> Digits {
    0..10
}

fn main() {
    let mut all: Digits = digits();
    let _: Option<u8> = all.next();
}
