mod builder;
mod functions;
mod join_handle;
mod local;
mod scoped;
mod thread;

pub use self::builder::Builder;
pub use self::functions::{
    available_parallelism, panicking, park, park_timeout, park_timeout_ms, sleep, sleep_ms, sleep_until, spawn,
    yield_now,
};
pub use self::join_handle::JoinHandle;
pub use self::local::{AccessError, LocalKey};
pub use self::scoped::{Scope, ScopedJoinHandle, scope};
pub use self::thread::Thread;

use crate::any::Any;
use crate::num::NonZero;
use crate::result;

#[must_use]
#[unstable(feature = "current_thread_id", issue = "147194")]
pub fn current_id() -> ThreadId;

#[must_use]
pub fn current() -> Thread;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ThreadId { state: usize }

impl ThreadId {
    #[must_use]
    #[unstable(feature = "thread_id_value", issue = "67939")]
    pub fn as_u64(&self) -> NonZero<u64>;
}

pub type Result<T> = result::Result<T, Box<dyn Any + Send + 'static>>;

#[unstable(feature = "thread_spawn_hook", issue = "132951")]
pub fn add_spawn_hook<F, G>(hook: F) where F: 'static + Send + Sync + Fn(&Thread) -> G, G: 'static + Send + FnOnce();
