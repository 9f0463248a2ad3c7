// Atomics, locks, lazy values, thread-locals and channels, on one thread.
//@ run-pass
//@ check-run-results
//@ edition: 2024

use std::cell::{Cell, OnceCell, RefCell};
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::sync::{LazyLock, Mutex, Once, OnceLock, RwLock, mpsc};

struct Farewell;
impl Drop for Farewell {
    fn drop(&mut self) {
        println!("after main");
    }
}

static COUNT: AtomicUsize = AtomicUsize::new(0);
static NAMES: Mutex<Vec<&str>> = Mutex::new(Vec::new());
static TABLE: LazyLock<Vec<usize>> = LazyLock::new(|| vec![COUNT.fetch_add(1, SeqCst); 2]);
static START: Once = Once::new();
thread_local! {
    static DEPTH: Cell<u32> = const { Cell::new(1) };
    static LOG: RefCell<String> = RefCell::new(String::from("log"));
    static LAST: Farewell = Farewell;
}

fn main() {
    println!("{TABLE:?}");
    println!("{} {TABLE:?} {COUNT:?} {:?}", TABLE.len(), COUNT.compare_exchange(5, 6, SeqCst, SeqCst));
    for _ in 0..2 {
        START.call_once(|| println!("once"));
    }
    let (cell, lock) = (OnceCell::new(), OnceLock::from(1));
    println!("{} {:?} {cell:?} {lock:?}", cell.get_or_init(|| 'a'), lock.set(2));

    let mut guard = NAMES.lock().unwrap();
    guard.push("held");
    println!("{:?} {NAMES:?}", NAMES.try_lock());
    drop(guard);
    let _ = std::panic::catch_unwind(|| {
        let _guard = NAMES.lock();
        std::panic::resume_unwind(Box::new(()))
    });
    println!("{:?} {NAMES:?}", NAMES.lock().map(drop));
    let shared = RwLock::new(3);
    println!("{:?} {:?}", shared.read(), shared.try_write().is_ok());

    DEPTH.set(DEPTH.get() + 1);
    LOG.with_borrow_mut(|log| log.push('!'));
    LAST.with(|_| println!("{} {}", DEPTH.get(), LOG.take()));

    let (sender, receiver) = mpsc::channel();
    sender.clone().send(1).unwrap();
    println!("{:?} {:?}", receiver.recv(), receiver.try_recv());
    sender.send(2).unwrap();
    drop(sender);
    println!("{:?}", receiver.iter().collect::<Vec<_>>());
}
