use crate::cell::Cell;
use crate::fmt::Debug;
use crate::panic::{RefUnwindSafe, UnwindSafe};
use crate::sync::atomic::AtomicUsize;

pub struct Once { shared: AtomicUsize }
impl UnwindSafe for Once {}
impl RefUnwindSafe for Once {}

pub struct OnceState { unshared: Cell<()> }

#[deprecated(since = "1.38.0", note = "the `Once::new()` function is now preferred")]
pub const ONCE_INIT: Once;

impl Once {
    #[must_use]
    pub const fn new() -> Once;
    pub fn call_once<F>(&self, f: F) where F: FnOnce();
    pub fn call_once_force<F>(&self, f: F) where F: FnOnce(&OnceState);
    pub fn is_completed(&self) -> bool;
    pub fn wait(&self);
    pub fn wait_force(&self);
}

impl Debug for Once {}

impl OnceState {
    pub fn is_poisoned(&self) -> bool;
}

impl Debug for OnceState {}
