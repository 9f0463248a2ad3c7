// A method named like one of a later prelude will be ambiguous.
//@ check-pass
//@ edition: 2018
#![warn(rust_2021_prelude_collisions)]

trait Widen: Sized {
    fn try_into(&self) -> u64 { 0 }
    fn try_from(_: u8) {}
}
impl Widen for u8 {}

fn main() {
    1_u8.try_into();
    //~^ WARN trait method `try_into` will become ambiguous in Rust 2021
    //~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!
    u8::try_from(1);
    //~^ WARN trait-associated function `try_from` will become ambiguous in Rust 2021
    //~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!
}
