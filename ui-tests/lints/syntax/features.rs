// Turning on a feature that is meant for the standard library is discouraged.
//@ check-pass
#![warn(internal_features, unstable_features)]
#![feature(core_intrinsics)]
//~^ WARN the feature `core_intrinsics` is internal to the compiler or standard library
//~| WARN use of an unstable feature

fn main() {}
