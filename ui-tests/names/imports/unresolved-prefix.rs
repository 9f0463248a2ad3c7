// The start of an import's path is not a module in scope.
//@ edition: 2021
mod music {
    pub mod notes {
        pub struct Sharp;
    }
}
mod player {
    use music::notes;
    //~^ ERROR unresolved import `music`
}
use musik::notes::Sharp;
//~^ ERROR cannot find module or crate `musik` in this scope
use tempo::Beat;
//~^ ERROR unresolved import `tempo`
use std::colections::hash_map::Entry;
//~^ ERROR cannot find `colections` in `std`
use alloc::vec::Vec;
//~^ ERROR cannot find module or crate `alloc` in this scope

fn main() {}
