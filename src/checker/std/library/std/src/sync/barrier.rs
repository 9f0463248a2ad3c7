use crate::fmt::Debug;
use crate::panic::RefUnwindSafe;
use crate::sync::atomic::AtomicUsize;

pub struct Barrier { shared: AtomicUsize }
impl RefUnwindSafe for Barrier {}

pub struct BarrierWaitResult { state: usize }
impl Debug for Barrier {}

impl Barrier {
    #[must_use]
    pub const fn new(n: usize) -> Barrier;
    pub fn wait(&self) -> BarrierWaitResult;
}

impl Debug for BarrierWaitResult {}

impl BarrierWaitResult {
    #[must_use]
    pub fn is_leader(&self) -> bool;
}
