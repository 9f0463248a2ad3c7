use core::intrinsics;
use core::mem::ManuallyDrop;
use core::panicking::panic;
use crate::any::Any;
use crate::panic::{Location, PanicHookInfo};

type Hook = Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send>;

static mut HOOK: Option<Hook> = None;

pub fn set_hook(hook: Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static>) {
    drop(take_hook());
    unsafe { HOOK = Some(hook) };
    intrinsics::set_panic_hook(run_hook)
}

#[must_use]
pub fn take_hook() -> Box<dyn Fn(&PanicHookInfo<'_>) + Sync + Send + 'static> {
    if intrinsics::panicking() { panic("cannot modify the panic hook from a panicking thread") }
    unsafe { (*&raw mut HOOK).take() }.unwrap_or_else(|| Box::new(|_| intrinsics::report_panic()))
}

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

fn run_hook() {
    let Some(hook) = (unsafe { &*&raw const HOOK }) else { return intrinsics::report_panic() };
    let payload = ManuallyDrop::new(payload_of(intrinsics::current_panic()));
    hook(&PanicHookInfo { payload: &***payload, location: Location::caller() })
}

pub(crate) fn payload_of((message, is_literal, boxed): (&'static str, bool, *mut u8)) -> Box<Box<dyn Any + Send>> {
    if !boxed.is_null() { return unsafe { Box::from_raw(boxed.cast()) }; }
    Box::new(if is_literal { Box::new(message) } else { Box::new(String::from(message)) })
}
