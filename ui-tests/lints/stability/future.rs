// std can deprecate an item ahead of time.
//@ check-pass
#![warn(deprecated_in_future)]

fn main() {
    let _ = u8::max_value();
    //~^ WARN use of associated function `core::num::<impl u8>::max_value` that will be deprecated in a future Rust version: replaced by the `MAX` associated constant on this type
}
