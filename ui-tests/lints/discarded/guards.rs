// `let _` drops at once, and `drop` does not reach into `ManuallyDrop`.
#![warn(let_underscore_drop, unused_results)]
use std::{mem::ManuallyDrop, sync::Mutex};

fn main() {
    let shared = Mutex::new(0);
    let _ = shared.lock().unwrap();
    //~^ ERROR non-binding let on a synchronization lock
    let _ = String::new();
    //~^ WARN non-binding let on a type that has a destructor
    drop(ManuallyDrop::new(String::new()));
    //~^ ERROR calls to `std::mem::drop` with `std::mem::ManuallyDrop` instead of the inner value does nothing
    vec![1].pop();
    //~^ WARN unused result of type `Option<i32>`
}
