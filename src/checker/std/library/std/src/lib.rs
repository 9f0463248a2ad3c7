#![no_std]

extern crate alloc as alloc_crate;

pub mod alloc;
pub mod ascii;
pub mod backtrace;
#[unstable(feature = "bstr", issue = "134915")]
pub mod bstr;
pub mod collections;
pub mod env;
pub mod error;
#[path = "num/f32.rs"]
pub mod f32;
#[path = "num/f64.rs"]
pub mod f64;
pub mod ffi;
pub mod fs;
pub mod hash;
pub mod io;
#[macro_use]
mod macros;
pub mod net;
pub mod num;
pub mod os;
pub mod panic;
mod panicking;
pub mod path;
pub mod prelude;
pub mod process;
#[doc(hidden)]
#[unstable(feature = "rt", issue = "none")]
pub mod rt;
pub mod sync;
pub mod task;
pub mod thread;
pub mod time;

pub use alloc_crate::{borrow, boxed, fmt, rc, slice, str, string, vec};
pub use core::{
    any, array, cell, char, clone, cmp, convert, default, future, hint, iter, marker, mem, ops, option, pin, ptr, range,
    result,
};

pub use core::{arch, intrinsics, primitive, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize};
pub use core::{
    assert, assert_eq, assert_ne, cfg, cfg_select, column, compile_error, concat, concat_bytes, const_format_args,
    debug_assert, debug_assert_eq, debug_assert_ne, file, format_args, include, include_bytes, include_str, line,
    log_syntax, matches, module_path, option_env, r#try, stringify, todo, trace_macros, unimplemented, unreachable,
    write, writeln, format_args_nl,
};
pub use core::env;
pub use alloc_crate::format;
