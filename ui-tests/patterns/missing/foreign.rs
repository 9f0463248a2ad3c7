// Another crate's `#[non_exhaustive]` enum needs a wildcard.
use std::sync::atomic::Ordering::{self, *};
fn rank(order: Ordering) {
    match order { Relaxed | Release | Acquire | AcqRel | SeqCst => {} }
    //~^ ERROR non-exhaustive patterns: `_` not covered
}
fn main() {}
