// `transmute` needs two types of one size.
use std::mem::transmute;
unsafe fn widen(short: u16) -> Option<u32> { transmute(short) }
//~^ ERROR cannot transmute between types of different sizes, or dependently-sized types
unsafe fn erase<T>(value: T) -> usize { transmute(value) }
//~^ ERROR cannot transmute between types of different sizes, or dependently-sized types
unsafe fn address() -> usize { transmute(main) }
//~^ ERROR can't transmute zero-sized type
fn main() {}
