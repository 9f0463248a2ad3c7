//@ check-pass
use std::ops::Deref;

struct Slot<T>(T);

impl Deref for Slot<bool> {
    type Target = str;
    fn deref(&self) -> &str {
        ""
    }
}

trait Describe {
    fn describe(&self) {}
}

impl Describe for Slot<u32> {}

fn main() {
    let slot = Slot(Default::default());
    slot.describe();
    let _: u32 = slot.0;
}
