// Braces need a struct, and a struct variant needs braces.
//@ edition: 2021

type Count = u8;

enum Move {
    To { x: u8 },
}

fn main() {
    let _ = Count {};
    //~^ ERROR expected struct, variant or union type, found `u8`
    let _ = Move::To;
    //~^ ERROR expected value, found struct variant `Move::To`
}
