//@ check-pass
// Every derive, on each shape of type.
#![allow(dead_code)]

#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
struct Marker;

#[derive(Clone, Copy, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
#[repr(packed)]
struct Packed<T>(u8, T);

#[derive(Clone, Debug, Default, Eq, Hash, Ord, PartialEq, PartialOrd)]
enum Slot<'a, I: Iterator, const N: usize> {
    #[default]
    Empty,
    Next(I::Item),
    Named { r#type: &'a str, bytes: [u8; N] },
}

#[derive(Clone, Debug, Hash, PartialEq, PartialOrd)]
enum Never {}

#[derive(Debug, PartialEq)]
struct Tail(u8, [u8]);

#[derive(Clone, Copy)]
union Bits { float: f32, integer: u32 }

fn main() {}
