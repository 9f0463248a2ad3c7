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
pub const fn begin_panic<M: Any + Send>(payload: M) -> !;
