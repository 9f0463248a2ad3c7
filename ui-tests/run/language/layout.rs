//@ run-pass
//@ check-run-results
//@ edition: 2021
// Sizes, niches and the bytes of `repr` enums are rustc's.
#![allow(unused)]
use std::mem::{align_of, offset_of, size_of, size_of_val, transmute};

#[repr(C)]
struct Padded(u8, u32, u8);
#[repr(C, packed(2))]
struct Packed(u8, u32);
#[repr(u8)]
enum Tagged { Small(u8) = 3, Large(u32) }
#[repr(C)]
enum Foreign { Small(u8), Large(u64) }
enum Spare { Text(String), Empty, Byte(u8) }
union Halves { whole: u32, parts: [u16; 2] }
struct Tail<T: ?Sized>(u8, T);

fn main() {
    println!("{} {} {}", size_of::<Padded>(), size_of::<(u8, u32, u8)>(), offset_of!(Padded, 2));
    println!("{} {}", size_of::<Packed>(), align_of::<Packed>());
    println!("{} {} {}", size_of::<Tagged>(), size_of::<Foreign>(), size_of::<Spare>());
    println!("{} {} {}", size_of::<Option<Option<bool>>>(), size_of::<Option<Box<str>>>(), size_of::<Option<char>>());
    println!("{}", unsafe { transmute::<Tagged, [u32; 2]>(Tagged::Large(9))[1] });
    println!("{}", unsafe { *(&Tagged::Large(0) as *const Tagged as *const u8) });
    println!("{:?}", unsafe { Halves { whole: 0x0002_0001 }.parts });
    let tail: &Tail<dyn std::fmt::Debug> = &Tail(1, 2u64);
    println!("{} {:?}", size_of_val(tail), &tail.1);
}
