// To overwrite a union's field, or to take an address, reads nothing.
//@ edition: 2021
//@ check-pass

pub union Word { pub number: u32, pub pair: (u16, u16) }
static mut TICKS: u32 = 0;

fn main() {
    let mut word = Word { number: 1 };
    word.pair.0 = 2;
    let _ = (&raw const word.number, &raw mut TICKS);
}
