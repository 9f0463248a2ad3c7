// Each use of a constant is a new value, so changing it has no effect.
//@ check-pass
use std::sync::atomic::{AtomicU32, Ordering};

const VISITS: AtomicU32 = AtomicU32::new(0);

fn main() {
    VISITS.fetch_add(1, Ordering::Relaxed);
    //~^ WARN mutation of an interior mutable `const` item with call to `fetch_add`
    AtomicU32::store(&VISITS, 2, Ordering::Relaxed);
    //~^ WARN mutation of an interior mutable `const` item with call to `store`
    VISITS.load(Ordering::Relaxed);
}
