//@ check-pass
// Ranges that share an end, or that leave out one value.
fn main() {
    match 4u8 { 0..=10 => {} 10..=20 => {} _ => {} }
    //~^ WARN multiple patterns overlap on their endpoints
    match 4u8 { 0..10 => {} 11..=20 => {} _ => {} }
    //~^ WARN multiple ranges are one apart
    match 4u8 { 0..255 => {} _ => {} }
    //~^ WARN exclusive range missing `u8::MAX`
}
