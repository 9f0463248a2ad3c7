pub use alloc_crate::task::{Wake, waker_fn};
pub use core::task::{Context, Poll, RawWaker, RawWakerVTable, Waker};

pub use core::task::ready;
