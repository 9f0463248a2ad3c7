// A panic shows the calls that led to it.
const fn halve<T>(even: u32) -> u32 {
    assert!(even % 2 == 0, "an odd number");
    even / 2
}
const fn quarter(n: u32) -> u32 { halve::<u8>(halve::<u8>(n)) }
const BAD: u32 = quarter(6);
//~^ ERROR evaluation panicked: an odd number
const NEXT: u32 = BAD + 1;
fn main() {}
