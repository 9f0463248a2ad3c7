// Unknown, renamed and removed lints are told apart.
//@ check-pass
#![allow(unused_variabels)]
//~^ WARN unknown lint: `unused_variabels`
#![allow(bare_trait_object)]
//~^ WARN lint `bare_trait_object` has been renamed to `bare_trait_objects`
#![allow(box_pointers)]
//~^ WARN lint `box_pointers` has been removed: it does not detect other kinds of allocations, and existed only for historical reasons

fn main() {}
