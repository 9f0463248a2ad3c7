use crate::fmt::Debug;
use crate::io;
use crate::sync::Mutex;
use crate::thread::{self, Builder, Thread};

pub struct Scope<'scope, 'env: 'scope> { scope: &'scope mut &'scope (), environment: &'env mut &'env () }

pub struct ScopedJoinHandle<'scope, T>(&'scope Mutex<T>);

pub fn scope<'env, F, T>(f: F) -> T where F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T;

impl<'scope, 'env> Scope<'scope, 'env> {
    pub fn spawn<F, T>(&'scope self, f: F) -> ScopedJoinHandle<'scope, T>
        where F: FnOnce() -> T + Send + 'scope, T: Send + 'scope;
}

impl Builder {
    pub fn spawn_scoped<'scope, 'env, F, T>(
        self, scope: &'scope Scope<'scope, 'env>, f: F,
    ) -> io::Result<ScopedJoinHandle<'scope, T>>
        where F: FnOnce() -> T + Send + 'scope, T: Send + 'scope;
}

impl<'scope, T> ScopedJoinHandle<'scope, T> {
    #[must_use]
    pub fn thread(&self) -> &Thread;
    pub fn join(self) -> thread::Result<T>;
    pub fn is_finished(&self) -> bool;
}

impl Debug for Scope<'_, '_> {}
impl<'scope, T> Debug for ScopedJoinHandle<'scope, T> {}
