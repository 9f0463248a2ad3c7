// The type of a discriminant follows the enum's `repr`.
//@ check-pass
#![feature(core_intrinsics)]
#[repr(u16)]
enum Port {
    Http = 80,
}
fn main() {
    let _: u16 = std::intrinsics::discriminant_value(&Port::Http);
}
