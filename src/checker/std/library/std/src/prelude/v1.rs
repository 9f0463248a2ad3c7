pub use crate::borrow::ToOwned;
pub use crate::boxed::Box;
pub use crate::clone::Clone;
pub use crate::cmp::{Eq, Ord, PartialEq, PartialOrd};
pub use crate::convert::{AsMut, AsRef, From, Into};
pub use crate::default::Default;
pub use crate::iter::{DoubleEndedIterator, ExactSizeIterator, Extend, IntoIterator, Iterator};
pub use crate::marker::{Copy, Send, Sized, Sync, Unpin};
pub use crate::mem::{align_of, align_of_val, drop, size_of, size_of_val};
pub use crate::ops::{AsyncFn, AsyncFnMut, AsyncFnOnce, Drop, Fn, FnMut, FnOnce};
pub use crate::option::Option::{self, None, Some};
pub use crate::result::Result::{self, Err, Ok};
pub use crate::string::{String, ToString};
pub use crate::vec::Vec;
pub use core::prelude::v1::{
    Debug, Hash, alloc_error_handler, bench, cfg_accessible, cfg_eval, define_opaque, derive, derive_const,
    global_allocator, test,
    test_case, env,
};
pub use core::{
    assert, assert_eq, assert_ne, cfg, cfg_select, column, compile_error, concat, concat_bytes, const_format_args,
    debug_assert, debug_assert_eq, debug_assert_ne, file, format_args, include, include_bytes, include_str, line,
    log_syntax, matches, module_path, option_env, r#try, stringify, todo, trace_macros, unimplemented, unreachable,
    write, writeln,
};
pub use crate::{dbg, eprint, eprintln, format, print, println, thread_local};
