use crate::fmt::Debug;
use crate::thread::ThreadId;

pub struct Thread { state: usize }
impl Clone for Thread {}

impl Thread {
    pub fn unpark(&self);
    #[must_use]
    pub fn id(&self) -> ThreadId;
    #[must_use]
    pub fn name(&self) -> Option<&str>;
    #[unstable(feature = "thread_raw", issue = "97523")]
    pub fn into_raw(self) -> *const ();
    #[unstable(feature = "thread_raw", issue = "97523")]
    pub unsafe fn from_raw(ptr: *const ()) -> Thread;
}

impl Debug for Thread {}
