use crate::fmt::{self, Arguments, Debug, Display, Formatter};
use crate::intrinsics;

#[lang = "panic"]
pub const fn panic(message: &'static str) -> ! {
    intrinsics::extend_panic_message(message);
    intrinsics::raise_panic(true, true, 0 as *mut u8)
}
#[lang = "panic_fmt"]
pub const fn panic_fmt(message: Arguments<'_>) -> ! {
    let _ = fmt::write(&mut Message, message);
    intrinsics::raise_panic(true, message.as_str().is_some(), 0 as *mut u8)
}
#[lang = "panic_display"]
pub const fn panic_display<T: Display>(message: &T) -> ! { panic_with("{}", &[message]) }
#[rustc_diagnostic_item = "panic_str_2015"]
pub const fn panic_str_2015(message: &str) -> ! { panic(message) }
#[rustc_diagnostic_item = "unreachable_display"]
pub fn unreachable_display<T: Display>(message: &T) -> ! {
    panic_with("internal error: entered unreachable code: {}", &[message])
}

// `operator` is the comparison that did not hold.
pub fn assert_failed<T, U>(operator: &'static str, left: &T, right: &U, message: Option<Arguments<'_>>) -> !
    where T: Debug + ?Sized, U: Debug + ?Sized
{
    let (left, right) = (AsDebug(left), AsDebug(right));
    match message {
        Some(text) => panic_with(
            "assertion `left {} right` failed: {}\n  left: {}\n right: {}", &[&operator, &text, &left, &right],
        ),
        None => panic_with("assertion `left {} right` failed\n  left: {}\n right: {}", &[&operator, &left, &right]),
    }
}

// The model's bodies use no macros, so this stands in for `panic!` with `{}` placeholders.
#[doc(hidden)]
pub fn panic_with(template: &str, values: &[&dyn Display]) -> ! {
    let _ = fmt::write_with(&mut Message, template, values);
    intrinsics::raise_panic(true, false, 0 as *mut u8)
}

struct Message;

impl fmt::Write for Message {
    fn write_str(&mut self, text: &str) -> fmt::Result { Ok(intrinsics::extend_panic_message(text)) }
}

pub(crate) struct AsDebug<'a, T: ?Sized>(pub(crate) &'a T);

impl<T: Debug + ?Sized> Display for AsDebug<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { Debug::fmt(self.0, f) }
}
