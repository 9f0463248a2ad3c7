mod location;
mod panic_info;
mod unwind_safe;

pub use self::location::Location;
pub use self::panic_info::{PanicInfo, PanicMessage};
pub use self::unwind_safe::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe};

#[unstable(feature = "abort_unwind", issue = "130338")]
pub fn abort_unwind<F: FnOnce() -> R, R>(f: F) -> R;

#[doc(hidden)]
#[unstable(feature = "edition_panic", issue = "none")]
#[rustc_diagnostic_item = "core_panic_2015_macro"]
#[allow_internal_unstable(panic_internals, const_format_args)]
pub macro panic_2015 {
    () => { $crate::panicking::panic("explicit panic") },
    ($message:literal $(,)?) => { $crate::panicking::panic($message) },
    ($message:expr $(,)?) => { { $crate::panicking::panic_str_2015($message); } },
    ("{}", $value:expr $(,)?) => { { $crate::panicking::panic_display(&$value); } },
    ($format:expr, $($arg:tt)+) => {
        { $crate::panicking::panic_fmt($crate::const_format_args!($format, $($arg)+)); }
    },
}

#[doc(hidden)]
#[unstable(feature = "edition_panic", issue = "none")]
#[rustc_diagnostic_item = "core_panic_2021_macro"]
#[allow_internal_unstable(panic_internals, const_format_args)]
pub macro panic_2021 {
    () => { $crate::panicking::panic("explicit panic") },
    ("{}", $value:expr $(,)?) => { { $crate::panicking::panic_display(&$value); } },
    ($($arg:tt)+) => { { $crate::panicking::panic_fmt($crate::const_format_args!($($arg)+)); } },
}

#[doc(hidden)]
#[unstable(feature = "edition_panic", issue = "none")]
#[rustc_diagnostic_item = "unreachable_2015_macro"]
#[allow_internal_unstable(panic_internals)]
pub macro unreachable_2015 {
    () => { $crate::panicking::panic("internal error: entered unreachable code") },
    ($message:expr $(,)?) => { { $crate::panicking::unreachable_display(&$message); } },
    ($format:expr, $($arg:tt)*) => {
        $crate::panic!($crate::concat!("internal error: entered unreachable code: ", $format), $($arg)*)
    },
}

#[doc(hidden)]
#[unstable(feature = "edition_panic", issue = "none")]
#[rustc_diagnostic_item = "unreachable_2021_macro"]
#[allow_internal_unstable(panic_internals)]
pub macro unreachable_2021 {
    () => { $crate::panicking::panic("internal error: entered unreachable code") },
    ($($arg:tt)+) => {
        $crate::panic!("internal error: entered unreachable code: {}", $crate::format_args!($($arg)+))
    },
}
