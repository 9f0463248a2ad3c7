//@ edition: 2018
//@ check-pass
// The next edition's prelude has items of these names.
#![warn(rust_2021_prelude_collisions)]

trait Convert: Sized {
    fn try_into(self) {}
    fn try_from(_: u8) {}
}

impl Convert for u16 {}

fn main() {
    1u16.try_into();
    //~^ WARN trait method `try_into` will become ambiguous in Rust 2021
    //~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!
    u16::try_from(1);
    //~^ WARN trait-associated function `try_from` will become ambiguous in Rust 2021
    //~| WARN this is accepted in the current edition (Rust 2018) but is a hard error in Rust 2021!
}
