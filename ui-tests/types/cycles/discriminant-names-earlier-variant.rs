//@ check-pass
#![allow(dead_code)]
const NEXT: isize = Level::Mid as isize + 10;

enum Level {
    Low = 4,
    Mid,
    High = Level::Low as isize * 2,
    Top = NEXT,
}

fn main() {
    let _: [u8; 15] = [0; Level::Top as usize];
}
