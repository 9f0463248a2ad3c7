// A union's `ManuallyDrop` field is not dereferenced implicitly for writing.
//@ edition: 2021

use std::mem::ManuallyDrop;

union Slot {
    pair: ManuallyDrop<(Vec<u8>, u8)>,
}

fn clear(mut slot: Slot) {
    unsafe { slot.pair.0 = Vec::new() };
    //~^ ERROR not automatically applying `DerefMut` on `ManuallyDrop` union field
}

fn main() {}
