// Rules that define an attribute are unstable.
#![allow(unused_macros)]
macro_rules! traced {
//~^ ERROR `macro_rules!` attributes are unstable
    attr() { $item:item } => { $item };
}

fn main() {}
