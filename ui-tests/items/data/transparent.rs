// A transparent type has one variant, and one field that takes room.
//@ edition: 2021

#[repr(transparent)]
struct Meters(f64, (), [u8; 0]);

#[repr(transparent)]
struct Point(f64, [u32; 0]);
//~^ ERROR transparent struct needs at most one field with non-trivial size or alignment, but has 2

#[repr(transparent)]
enum Either { Left(u8), Right }
//~^ ERROR transparent enum needs exactly one variant, but has 2

#[repr(transparent)]
union Bits { raw: u32 }
//~^ ERROR transparent unions are unstable

fn main() {}
