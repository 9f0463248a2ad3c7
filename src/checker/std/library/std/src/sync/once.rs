use core::cmp::Ordering;
use core::fmt::Formatter;
use core::fmt;
use core::intrinsics;
use core::panicking::panic;
use crate::cell::Cell;
use crate::fmt::Debug;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::sync::atomic::{AtomicU32, Ordering::Relaxed};

const FRESH: u32 = 0;
const RUNNING: u32 = 1;
const POISONED: u32 = 2;
const DONE: u32 = 3;

pub struct Once { stage: AtomicU32 }
impl UnwindSafe for Once {}
impl RefUnwindSafe for Once {}

pub struct OnceState { is_poisoned: Cell<bool> }

#[deprecated(since = "1.38.0", note = "the `Once::new()` function is now preferred")]
pub const ONCE_INIT: Once = Once::new();

impl Once {
    #[must_use]
    pub const fn new() -> Once { Once { stage: AtomicU32::new(FRESH) } }
    pub fn call_once<F>(&self, f: F) where F: FnOnce() {
        if self.stage.load(Relaxed) == POISONED { panic("Once instance has previously been poisoned") }
        self.call_once_force(|_| f())
    }
    pub fn call_once_force<F>(&self, f: F) where F: FnOnce(&OnceState) {
        let stage = self.stage.load(Relaxed);
        if stage == DONE { return; }
        if stage == RUNNING { intrinsics::wait_for_another_thread() }
        self.stage.store(RUNNING, Relaxed);
        let mut attempt = Attempt { once: self, outcome: POISONED };
        f(&OnceState { is_poisoned: Cell::new(stage == POISONED) });
        attempt.outcome = DONE;
    }
    pub fn is_completed(&self) -> bool { self.stage.load(Relaxed) == DONE }
    pub fn wait(&self) { self.call_once(|| intrinsics::wait_for_another_thread()) }
    pub fn wait_force(&self) { self.call_once_force(|_| intrinsics::wait_for_another_thread()) }
}

impl Debug for Once {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result { f.debug_struct("Once").finish_non_exhaustive() }
}

impl OnceState {
    pub fn is_poisoned(&self) -> bool { self.is_poisoned.get() }
}

impl Debug for OnceState {}

struct Attempt<'a> { once: &'a Once, outcome: u32 }

impl Drop for Attempt<'_> {
    fn drop(&mut self) { self.once.stage.store(self.outcome, Relaxed) }
}
