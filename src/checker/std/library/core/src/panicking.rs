use crate::fmt::{Arguments, Debug, Display};

#[lang = "panic"]
pub const fn panic(message: &'static str) -> !;
#[lang = "panic_fmt"]
pub const fn panic_fmt(message: Arguments<'_>) -> !;
#[lang = "panic_display"]
pub const fn panic_display<T: Display>(message: &T) -> !;
#[rustc_diagnostic_item = "panic_str_2015"]
pub const fn panic_str_2015(message: &str) -> !;
#[rustc_diagnostic_item = "unreachable_display"]
pub fn unreachable_display<T: Display>(message: &T) -> !;

// `operator` is the comparison that did not hold.
pub fn assert_failed<T, U>(operator: &'static str, left: &T, right: &U, message: Option<Arguments<'_>>) -> !
    where T: Debug + ?Sized, U: Debug + ?Sized;
