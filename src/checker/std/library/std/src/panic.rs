pub use core::panic::{AssertUnwindSafe, Location, RefUnwindSafe, UnwindSafe, abort_unwind};
pub use crate::panicking::{set_hook, take_hook, update_hook};

use core::fmt::{self, Formatter};
use core::intrinsics;
use crate::any::Any;
use crate::collections::HashMap;
use crate::fmt::Display;
use crate::sync::{Condvar, Mutex, RwLock};
use crate::thread;

#[deprecated(since = "1.82.0", note = "use `PanicHookInfo` instead")]
pub type PanicInfo<'a> = PanicHookInfo<'a>;

#[derive(Debug)]
pub struct PanicHookInfo<'a> { pub(crate) payload: &'a (dyn Any + Send), pub(crate) location: &'a Location<'a> }

impl<'a> PanicHookInfo<'a> {
    #[must_use]
    pub fn payload(&self) -> &(dyn Any + Send) { self.payload }
    #[must_use]
    pub fn payload_as_str(&self) -> Option<&str> {
        self.payload.downcast_ref::<&str>().copied().or(self.payload.downcast_ref().map(String::as_str))
    }
    #[must_use]
    pub fn location(&self) -> Option<&Location<'_>> { Some(self.location) }
    #[must_use]
    #[unstable(feature = "panic_can_unwind", issue = "92988")]
    pub fn can_unwind(&self) -> bool;
}

impl Display for PanicHookInfo<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::write_with(f, "panicked at {}", &[self.location])?;
        self.payload_as_str().map_or(Ok(()), |message| fmt::write_with(f, ":\n{}", &[&message]))
    }
}

pub fn panic_any<M: 'static + Any + Send>(msg: M) -> ! { crate::panicking::begin_panic(msg) }

impl<T: ?Sized> UnwindSafe for Mutex<T> {}
impl<T: ?Sized> UnwindSafe for RwLock<T> {}
impl UnwindSafe for Condvar {}
impl<T: ?Sized> RefUnwindSafe for Mutex<T> {}
impl<T: ?Sized> RefUnwindSafe for RwLock<T> {}
impl RefUnwindSafe for Condvar {}
impl<K, V, S> UnwindSafe for HashMap<K, V, S> where K: UnwindSafe, V: UnwindSafe, S: UnwindSafe {}

pub fn catch_unwind<F: FnOnce() -> R + UnwindSafe, R>(f: F) -> thread::Result<R> {
    fn attempt<F: FnOnce() -> R, R>(data: *mut u8) {
        let (function, result) = unsafe { &mut *(data as *mut (Option<F>, Option<R>)) };
        *result = function.take().map(|function| function());
    }
    let mut data = (Some(f), None::<R>);
    match intrinsics::catch_panic(attempt::<F, R>, &raw mut data as *mut u8) {
        None => Ok(data.1.unwrap()),
        Some(caught) => Err(*crate::panicking::payload_of(caught)),
    }
}
pub fn resume_unwind(payload: Box<dyn Any + Send>) -> ! {
    intrinsics::resume_panic(Box::into_raw(Box::new(payload)) as *mut u8)
}

#[unstable(feature = "panic_always_abort", issue = "84438")]
pub fn always_abort();

pub use core::panic::panic_2021;

#[doc(hidden)]
#[unstable(feature = "edition_panic", issue = "none")]
#[rustc_diagnostic_item = "std_panic_2015_macro"]
#[allow_internal_unstable(rt, panic_internals, const_format_args)]
pub macro panic_2015 {
    () => { { $crate::rt::begin_panic("explicit panic") } },
    ($payload:expr $(,)?) => { { $crate::rt::begin_panic($payload); } },
    ("{}", $value:expr $(,)?) => { { $crate::rt::panic_display(&$value); } },
    ($format:expr, $($arg:tt)+) => { { $crate::rt::panic_fmt($crate::const_format_args!($format, $($arg)+)); } },
}
