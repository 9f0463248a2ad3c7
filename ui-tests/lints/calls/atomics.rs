// Not every ordering suits every atomic operation.
use std::sync::atomic::{fence, AtomicU8, Ordering::*};

fn main() {
    let flag = AtomicU8::new(0);
    flag.store(flag.load(Release), Acquire);
    //~^ ERROR atomic stores cannot have `Acquire` or `AcqRel` ordering
    //~| ERROR atomic loads cannot have `Release` or `AcqRel` ordering
    let _ = flag.compare_exchange(0, 1, SeqCst, AcqRel);
    //~^ ERROR `compare_exchange`'s failure ordering may not be `Release` or `AcqRel`, since a failed `compare_exchange` does not result in a write
    fence(Relaxed);
    //~^ ERROR memory fences cannot have `Relaxed` ordering
}
