//@ check-pass
// A doc comment in a matcher matches nothing.
#![allow(unused_macros)]
macro_rules! names {
    ($(/** a name */ $name:ident)*) => {};
}

fn main() {}
