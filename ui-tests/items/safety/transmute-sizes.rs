// The two types of a `transmute` must be known to have one size.
//@ edition: 2021

use std::mem::transmute;

unsafe fn convert<T, U: ?Sized>(value: T, wide: &U, thin: &T) {
    let _: [i16; 2] = transmute(1.0f32);
    let _: Option<&u8> = transmute(thin);
    let _: *const U = transmute(wide);

    let _: u64 = transmute(1u32);
    //~^ ERROR cannot transmute between types of different sizes, or dependently-sized types
    let _: u8 = transmute((value,));
    //~^ ERROR cannot transmute between types of different sizes, or dependently-sized types
    let _: usize = transmute(wide);
    //~^ ERROR cannot transmute between types of different sizes, or dependently-sized types
    let _: fn() = transmute(main);
    //~^ ERROR can't transmute zero-sized type
}

fn main() {}
