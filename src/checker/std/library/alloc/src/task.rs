use core::task::{RawWaker, Waker};
use crate::sync::Arc;

pub trait Wake {
    fn wake(self: Arc<Self>);
    fn wake_by_ref(self: &Arc<Self>) { self.clone().wake() }
}

impl<W: Wake + Send + Sync + 'static> From<Arc<W>> for Waker {}
impl<W: Wake + Send + Sync + 'static> From<Arc<W>> for RawWaker {}

#[unstable(feature = "waker_fn", issue = "149580")]
pub fn waker_fn<F: Fn() + Send + Sync + 'static>(f: F) -> Waker;
