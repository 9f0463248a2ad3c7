// The variants of a `#[non_exhaustive]` enum that only a wildcard takes.
#![feature(non_exhaustive_omitted_patterns_lint)]
use std::sync::atomic::Ordering;
fn rank(order: Option<Ordering>) {
    #[deny(non_exhaustive_omitted_patterns)]
    match order { Some(Ordering::Relaxed | Ordering::Release | Ordering::Acquire | Ordering::AcqRel) => {} _ => {} }
    //~^ ERROR some variants are not matched explicitly
    match order {
        #[deny(non_exhaustive_omitted_patterns)]
        _ => {}
        //~^ WARN the lint level must be set on the whole match
    }
}
fn main() {}
