#![no_core]

pub mod alloc;
pub mod any;
pub mod arch;
pub mod array;
pub mod ascii;
mod bool;
pub mod borrow;
#[unstable(feature = "bstr", issue = "134915")]
pub mod bstr;
pub mod cell;
pub mod char;
pub mod clone;
pub mod cmp;
pub mod convert;
pub mod default;
pub mod error;
#[path = "num/f32.rs"]
pub mod f32;
#[path = "num/f64.rs"]
pub mod f64;
pub mod ffi;
pub mod fmt;
pub mod future;
pub mod hash;
pub mod hint;
#[macro_use]
mod internal_macros;
#[unstable(feature = "core_intrinsics", issue = "none", reason = "intrinsics are unlikely to ever be stabilized, instead they should be used through stabilized interfaces in the rest of the standard library")]
pub mod intrinsics;
pub mod iter;
#[macro_use]
mod macros;
pub mod marker;
pub mod mem;
pub mod net;
pub mod num;
pub mod ops;
pub mod option;
pub mod panic;
#[unstable(feature = "panic_internals", issue = "none")]
pub mod panicking;
pub mod pin;
pub mod prelude;
pub mod ptr;
pub mod range;
pub mod result;
pub mod slice;
pub mod str;
pub mod sync;
pub mod task;
pub mod time;
mod tuple;
mod unit;

pub mod primitive {
    pub use {bool, char, f32, f64, i8, i16, i32, i64, i128, isize, str, u8, u16, u32, u64, u128, usize};
}

pub mod u8 {
    pub const MIN: u8 = <u8>::MIN;
    pub const MAX: u8 = <u8>::MAX;
}
pub mod u16 {
    pub const MIN: u16 = <u16>::MIN;
    pub const MAX: u16 = <u16>::MAX;
}
pub mod u32 {
    pub const MIN: u32 = <u32>::MIN;
    pub const MAX: u32 = <u32>::MAX;
}
pub mod u64 {
    pub const MIN: u64 = <u64>::MIN;
    pub const MAX: u64 = <u64>::MAX;
}
pub mod u128 {
    pub const MIN: u128 = <u128>::MIN;
    pub const MAX: u128 = <u128>::MAX;
}
pub mod usize {
    pub const MIN: usize = <usize>::MIN;
    pub const MAX: usize = <usize>::MAX;
}
pub mod i8 {
    pub const MIN: i8 = <i8>::MIN;
    pub const MAX: i8 = <i8>::MAX;
}
pub mod i16 {
    pub const MIN: i16 = <i16>::MIN;
    pub const MAX: i16 = <i16>::MAX;
}
pub mod i32 {
    pub const MIN: i32 = <i32>::MIN;
    pub const MAX: i32 = <i32>::MAX;
}
pub mod i64 {
    pub const MIN: i64 = <i64>::MIN;
    pub const MAX: i64 = <i64>::MAX;
}
pub mod i128 {
    pub const MIN: i128 = <i128>::MIN;
    pub const MAX: i128 = <i128>::MAX;
}
pub mod isize {
    pub const MIN: isize = <isize>::MIN;
    pub const MAX: isize = <isize>::MAX;
}
