//@ run-pass
use std::cmp::Ordering::{Equal, Greater, Less};

fn main() {
    let long = vec![7u8; 300_000];
    let mut later = long.clone();
    later[299_999] = 200;
    assert_eq!(long.cmp(&long), Equal);
    assert_eq!(long.cmp(&later), Less);
    assert_eq!(long[..].partial_cmp(&long[1..]), Some(Greater));
    // Signed bytes have an order of their own.
    assert_eq!([-1i8, 0].cmp(&[1, 0]), Less);
    assert_eq!([255u8, 0].cmp(&[1, 0]), Greater);
}
