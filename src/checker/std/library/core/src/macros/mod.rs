#[allow_internal_unstable(edition_panic)]
#[rustc_diagnostic_item = "core_panic_macro"]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! panic { () => {}; }

#[allow_internal_unstable(edition_panic)]
#[rustc_diagnostic_item = "unreachable_macro"]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! unreachable { () => {}; }

#[allow_internal_unstable(edition_panic, panic_internals)]
#[rustc_diagnostic_item = "assert_macro"]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! assert { () => {}; }

#[macro_export]
#[rustc_diagnostic_item = "assert_eq_macro"]
#[allow_internal_unstable(panic_internals)]
macro_rules! assert_eq {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => {
                if !(*left == *right) {
                    $crate::panicking::assert_failed(
                        "==", &*left, &*right, $crate::option::Option::None,
                    );
                }
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => {
                if !(*left == *right) {
                    $crate::panicking::assert_failed(
                        "==", &*left, &*right, $crate::option::Option::Some($crate::format_args!($($arg)+)),
                    );
                }
            }
        }
    };
}

#[macro_export]
#[rustc_diagnostic_item = "assert_ne_macro"]
#[allow_internal_unstable(panic_internals)]
macro_rules! assert_ne {
    ($left:expr, $right:expr $(,)?) => {
        match (&$left, &$right) {
            (left, right) => {
                if !(*left != *right) {
                    $crate::panicking::assert_failed(
                        "!=", &*left, &*right, $crate::option::Option::None,
                    );
                }
            }
        }
    };
    ($left:expr, $right:expr, $($arg:tt)+) => {
        match (&$left, &$right) {
            (left, right) => {
                if !(*left != *right) {
                    $crate::panicking::assert_failed(
                        "!=", &*left, &*right, $crate::option::Option::Some($crate::format_args!($($arg)+)),
                    );
                }
            }
        }
    };
}

#[macro_export]
#[rustc_diagnostic_item = "debug_assert_macro"]
#[allow_internal_unstable(edition_panic)]
macro_rules! debug_assert {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert!($($arg)*); } };
}

#[macro_export]
#[rustc_diagnostic_item = "debug_assert_eq_macro"]
macro_rules! debug_assert_eq {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_eq!($($arg)*); } };
}

#[macro_export]
#[rustc_diagnostic_item = "debug_assert_ne_macro"]
macro_rules! debug_assert_ne {
    ($($arg:tt)*) => { if $crate::cfg!(debug_assertions) { $crate::assert_ne!($($arg)*); } };
}

#[macro_export]
#[rustc_diagnostic_item = "matches_macro"]
macro_rules! matches {
    ($expression:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
        match $expression {
            $pattern $(if $guard)? => true,
            _ => false,
        }
    };
}

#[deprecated(since = "1.39.0", note = "use the `?` operator instead")]
#[macro_export]
macro_rules! r#try {
    ($result:expr $(,)?) => {
        match $result {
            $crate::result::Result::Ok(value) => value,
            $crate::result::Result::Err(error) => {
                return $crate::result::Result::Err($crate::convert::From::from(error));
            }
        }
    };
}

#[macro_export]
#[rustc_diagnostic_item = "write_macro"]
macro_rules! write {
    ($dst:expr, $($arg:tt)*) => { $dst.write_fmt($crate::format_args!($($arg)*)) };
    ($($arg:tt)*) => {
        $crate::compile_error!("requires a destination and format arguments, like `write!(dest, \"format string\", args...)`")
    };
}

#[macro_export]
#[rustc_diagnostic_item = "writeln_macro"]
#[allow_internal_unstable(format_args_nl)]
macro_rules! writeln {
    ($dst:expr $(,)?) => { $crate::write!($dst, "\n") };
    ($dst:expr, $($arg:tt)*) => { $dst.write_fmt($crate::format_args_nl!($($arg)*)) };
}

#[macro_export]
#[rustc_diagnostic_item = "unimplemented_macro"]
#[allow_internal_unstable(panic_internals)]
macro_rules! unimplemented {
    () => { $crate::panicking::panic("not implemented") };
    ($($arg:tt)+) => { $crate::panic!("not implemented: {}", $crate::format_args!($($arg)+)) };
}

#[macro_export]
#[rustc_diagnostic_item = "todo_macro"]
#[allow_internal_unstable(panic_internals)]
macro_rules! todo {
    () => { $crate::panicking::panic("not yet implemented") };
    ($($arg:tt)+) => { $crate::panic!("not yet implemented: {}", $crate::format_args!($($arg)+)) };
}

#[rustc_builtin_macro]
#[macro_export]
macro_rules! cfg { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! cfg_select { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! column { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! compile_error { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! concat { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! env { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! file { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! format_args { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! include { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! include_bytes { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! include_str { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! line { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! module_path { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! option_env { () => {}; }

#[rustc_builtin_macro]
#[macro_export]
macro_rules! stringify { () => {}; }

#[unstable(feature = "concat_bytes", issue = "87555")]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! concat_bytes { () => {}; }

#[unstable(feature = "const_format_args", issue = "none")]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! const_format_args { () => {}; }

#[unstable(feature = "format_args_nl", issue = "none", reason = "`format_args_nl` is only for internal language use and is subject to change")]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! format_args_nl { () => {}; }

#[unstable(feature = "log_syntax", issue = "29598", reason = "`log_syntax!` is not stable enough for use and is subject to change")]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! log_syntax { () => {}; }

#[unstable(feature = "trace_macros", issue = "29598", reason = "`trace_macros` is not stable enough for use and is subject to change")]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! trace_macros { () => {}; }

pub(crate) mod attributes {
    #[rustc_builtin_macro]
    pub macro derive() {}

    #[rustc_builtin_macro]
    pub macro test() {}

    #[rustc_builtin_macro]
    pub macro global_allocator() {}

    #[unstable(feature = "test", issue = "50297", reason = "`bench` is a part of custom test frameworks which are unstable")]
    #[rustc_builtin_macro]
    pub macro bench() {}

    #[unstable(feature = "custom_test_frameworks", issue = "none", reason = "custom test frameworks are an unstable feature")]
    #[rustc_builtin_macro]
    pub macro test_case() {}

    #[unstable(feature = "cfg_eval", issue = "none", reason = "`cfg_eval` is a recently implemented feature")]
    #[rustc_builtin_macro]
    pub macro cfg_eval() {}

    #[unstable(feature = "type_alias_impl_trait", issue = "63063", reason = "`type_alias_impl_trait` has open design concerns")]
    #[rustc_builtin_macro]
    pub macro define_opaque() {}

    #[unstable(feature = "cfg_accessible", issue = "none", reason = "`cfg_accessible` is not fully implemented")]
    #[rustc_builtin_macro]
    pub macro cfg_accessible() {}

    #[unstable(feature = "alloc_error_handler", issue = "none")]
    #[rustc_builtin_macro]
    pub macro alloc_error_handler() {}

    #[unstable(feature = "derive_const", issue = "none")]
    #[rustc_builtin_macro]
    pub macro derive_const() {}
}
