use core::intrinsics;
use crate::any::Any;
use crate::panic::PanicHookInfo;

pub fn set_hook(hook: Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>);

#[must_use]
pub fn take_hook() -> Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>;

#[unstable(feature = "panic_update_hook", issue = "92649")]
pub fn update_hook<F>(hook_fn: F)
    where F: Fn(&(dyn Fn(&PanicHookInfo<'_>) + Send + Sync + 'static), &PanicHookInfo<'_>) + Sync + Send + 'static;

#[lang = "begin_panic"]
#[doc(hidden)]
#[unstable(feature = "rt", issue = "none")]
pub const fn begin_panic<M: Any + Send>(payload: M) -> ! {
    let any: &dyn Any = &payload;
    let text = any.downcast_ref::<&str>().copied().or_else(|| any.downcast_ref::<String>().map(String::as_str));
    intrinsics::extend_panic_message(text.unwrap_or(""));
    let (has_message, boxed): (bool, Box<dyn Any + Send>) = (text.is_some(), Box::new(payload));
    intrinsics::raise_panic(has_message, false, Box::into_raw(Box::new(boxed)) as *mut u8)
}
