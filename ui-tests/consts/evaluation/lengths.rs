//@ check-pass
// Lengths, discriminants and const arguments may need any amount of evaluation.
use std::mem::{size_of, transmute};
const fn fibonacci(n: usize) -> usize {
    let (mut a, mut b, mut left) = (0, 1, n);
    while left > 0 { (a, b, left) = (b, a + b, left - 1); }
    a
}
#[repr(u8)]
enum Packet { Ping = fibonacci(5) as u8, Data(u32) }
struct Buffer<const N: usize>;
const TAG: u8 = unsafe { *(&Packet::Data(1) as *const Packet as *const u8) };
const _: [(); 6] = [(); TAG as usize];
const _: Buffer<55> = Buffer::<{ fibonacci(10) }>;
const _: [(); 8] = [(); size_of::<Packet>()];
const _: [(); 8] = [(); size_of::<Option<&u8>>()];
const _: () = assert!(unsafe { transmute::<f32, u32>(1.0) } == 0x3f80_0000);
//~^ WARN unnecessary transmute
fn main() {}
