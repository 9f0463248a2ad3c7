// Long ranges, exact floating-point operations, and arithmetic with carries.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::num::NonZero;

fn main() {
    let steps: Vec<u64> = (0..u64::MAX).step_by(1 << 62).collect();
    println!("{steps:?} {:?} {:?}", (1..=u64::MAX).nth(1 << 60), (0..i64::MAX).rev().nth(1 << 60));
    println!("{} {:?} {:?}", (0..1u64 << 50).count(), (1..=3).nth(3), (5..2).nth(0));
    println!("{:e} {:e} {}", 0.1f64.mul_add(10.0, -1.0), 0.1f32.mul_add(-10.0, 1.0), 2f64.mul_add(3.0, 1.0));
    println!("{:?} {:?} {:?}", 1f32.next_up(), 0f64.next_down(), 1.5f32.to_be_bytes());
    println!("{:?}", [0f64; 0].iter().sum::<f64>());
    println!("{:?} {:?}", u8::MAX.carrying_add(0, true), 200u8.carrying_mul(200, 7));
    println!("{:?} {:?}", "0".parse::<NonZero<u8>>(), NonZero::try_from(3u8));
    let (digits, squares): (String, Vec<u32>) = (1..4).map(|n| (n.to_string(), n * n)).collect();
    println!("{digits} {squares:?} {:?}", std::ffi::CString::new("a\0b"));
}
