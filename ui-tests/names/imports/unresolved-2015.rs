// In 2015 an import starts from the crate's root.
mod outer {
    pub mod inner {
        pub struct Leaf;
    }
}
use inner::Leaf;
//~^ ERROR unresolved import `inner`
use core::cell::Cell;
//~^ ERROR cannot find `core` in the crate root
use forest::Tree;
//~^ ERROR unresolved import `forest`

fn main() {}
