// A borrowed call is a constant of its own, so its failure is noted at the borrow.
const fn half(even: u8) -> u8 {
    assert!(even % 2 == 0, "odd");
    even / 2
}

const HALF: &u8 = &half(3);
//~^ ERROR evaluation panicked: odd
const UNWRAPPED: u8 = 255u8.checked_add(1).expect("too large");
//~^ ERROR evaluation panicked: too large

fn main() {}
