use crate::cell::UnsafeCell;
use crate::fmt::Debug;
use crate::sync::Arc;
use crate::thread::{self, Thread};

pub struct JoinHandle<T>(Arc<UnsafeCell<T>>);
unsafe impl<T> Send for JoinHandle<T> {}
unsafe impl<T> Sync for JoinHandle<T> {}

impl<T> JoinHandle<T> {
    #[must_use]
    pub fn thread(&self) -> &Thread;
    pub fn join(self) -> thread::Result<T>;
    pub fn is_finished(&self) -> bool;
}

impl<T> Debug for JoinHandle<T> {}
