#[allow_internal_unstable(edition_panic)]
#[rustc_diagnostic_item = "std_panic_macro"]
#[rustc_builtin_macro]
#[macro_export]
macro_rules! panic { () => {}; }

#[macro_export]
#[rustc_diagnostic_item = "print_macro"]
#[allow_internal_unstable(print_internals)]
macro_rules! print {
    ($($arg:tt)*) => { { $crate::io::_print($crate::format_args!($($arg)*)); } };
}

#[macro_export]
#[rustc_diagnostic_item = "println_macro"]
#[allow_internal_unstable(print_internals, format_args_nl)]
macro_rules! println {
    () => { $crate::print!("\n") };
    ($($arg:tt)*) => { { $crate::io::_print($crate::format_args_nl!($($arg)*)); } };
}

#[macro_export]
#[rustc_diagnostic_item = "eprint_macro"]
#[allow_internal_unstable(print_internals)]
macro_rules! eprint {
    ($($arg:tt)*) => { { $crate::io::_eprint($crate::format_args!($($arg)*)); } };
}

#[macro_export]
#[rustc_diagnostic_item = "eprintln_macro"]
#[allow_internal_unstable(print_internals, format_args_nl)]
macro_rules! eprintln {
    () => { $crate::eprint!("\n") };
    ($($arg:tt)*) => { { $crate::io::_eprint($crate::format_args_nl!($($arg)*)); } };
}

#[macro_export]
#[rustc_diagnostic_item = "dbg_macro"]
macro_rules! dbg {
    () => { $crate::eprintln!("[{}:{}:{}]", $crate::file!(), $crate::line!(), $crate::column!()) };
    ($value:expr $(,)?) => {
        match $value {
            value => {
                $crate::eprintln!(
                    "[{}:{}:{}] {} = {:#?}",
                    $crate::file!(), $crate::line!(), $crate::column!(), $crate::stringify!($value),
                    &&value as &dyn $crate::fmt::Debug,
                );
                value
            }
        }
    };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) };
}
