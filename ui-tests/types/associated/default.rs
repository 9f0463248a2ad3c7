//@ check-pass
// An impl may leave out an associated type that has a default.
#![feature(associated_type_defaults)]

trait Counter {
    type Count = u32;
}

impl Counter for () {}

fn main() {
    let _: <() as Counter>::Count = 1u32;
}
