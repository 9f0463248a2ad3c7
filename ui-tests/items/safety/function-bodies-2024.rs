// The body of an unsafe function needs blocks too.
//@ edition: 2024
//@ check-pass

pub unsafe fn swap(a: *mut u8, b: *mut u8) {
    *a = *b;
    //~^ WARN dereference of raw pointer is unsafe and requires unsafe block
    //~| WARN dereference of raw pointer is unsafe and requires unsafe block
}

fn main() {}
