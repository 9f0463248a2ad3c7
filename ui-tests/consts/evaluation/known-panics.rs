// Checks that fail for any argument are linted in a `const fn` and in an associated constant.
const NONE: u8 = 0;

pub const fn faulty(value: u8) -> u8 {
    let most = u8::MAX;
    let row = [value; 2];
    (most + 1) ^ (value << 8) ^ (value % NONE) ^ row[2]
    //~^ ERROR this arithmetic operation will overflow
    //~| ERROR this arithmetic operation will overflow
    //~| ERROR this operation will panic at runtime
    //~| ERROR this operation will panic at runtime
}

pub const fn guarded(value: u8) -> u8 {
    #[allow(arithmetic_overflow)]
    let wrapped = 0 - 1;
    if NONE > 0 { value / NONE } else { wrapped }
}

pub trait Bounded {
    const BELOW: i8 = -i8::MIN;
    //~^ ERROR this arithmetic operation will overflow
}

fn main() {}
