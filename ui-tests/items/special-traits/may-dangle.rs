// `#[may_dangle]` is a promise, so its impl must be unsafe.
struct Slot<T>(T);

impl<#[may_dangle] T> Drop for Slot<T> {
//~^ ERROR `may_dangle` has unstable semantics and may be removed in the future
//~| ERROR requires an `unsafe impl` declaration due to `#[may_dangle]` attribute
    fn drop(&mut self) {}
}

fn main() {}
