use crate::io;
use crate::thread::JoinHandle;

#[derive(Debug)]
#[must_use = "must eventually spawn the thread"]
pub struct Builder { state: usize }

impl Builder {
    pub fn new() -> Builder;
    pub fn name(self, name: String) -> Builder;
    pub fn stack_size(self, size: usize) -> Builder;
    #[unstable(feature = "thread_spawn_hook", issue = "132951")]
    pub fn no_hooks(self) -> Builder;
    pub fn spawn<F, T>(self, f: F) -> io::Result<JoinHandle<T>>
        where F: FnOnce() -> T + Send + 'static, T: Send + 'static;
    pub unsafe fn spawn_unchecked<F, T>(self, f: F) -> io::Result<JoinHandle<T>> where F: FnOnce() -> T + Send, T: Send;
}
