//@ run-pass
//@ check-run-results
//@ edition: 2021
// Integers are exact at every width, and casts round once or saturate.
fn main() {
    println!("{} {} {}", u128::MAX, i128::MIN, u64::MAX.wrapping_mul(u64::MAX));
    println!("{} {} {}", 0xffff_ffffu32.wrapping_mul(0xffff_fffd), -7 / 2, -7i64 >> 1);
    println!("{} {} {} {}", 300i32 as u8, -1i8 as u64, u64::MAX as i16, 'é' as u8);
    println!("{} {}", u128::MAX as f32, 0x8000_0080_0000_0001u64 as f32);
    println!("{} {} {} {}", 1e30 as i64, -1.5 as u8, f64::NAN as i32, 255.9f32 as u8);
    println!("{:?} {:?}", 200u8.checked_next_power_of_two(), 100u8.next_power_of_two());
    println!("{} {:?} {:?} {:e} {:.2} {:.0}", 0.1f32 + 0.2, 1e21, 1e-7f32, 1234.5, 2.675, 2.5);
    println!("[{:>+6}] [{:#010x}] [{:^7.1}] [{:*<4}] [{:#b}]", 5, 255, -0.25, 'x', -2i8);
}
