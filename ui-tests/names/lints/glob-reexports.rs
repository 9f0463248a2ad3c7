// Public globs that re-export less than they seem to.
//@ edition: 2021
#![crate_type = "lib"]
#![deny(ambiguous_glob_reexports, hidden_glob_reexports, unused_imports)]
mod cats { pub struct Bowl {} pub struct Basket {} }
mod dogs { pub struct Bowl {} }
mod fish { pub(crate) struct Tank {} }

pub use cats::*;
//~^ ERROR ambiguous glob re-exports
pub use dogs::*;
//~^ ERROR unused import: `dogs::*`
pub use fish::*;
//~^ ERROR glob import doesn't reexport anything with visibility `pub` because no imported item is public enough
struct Basket(Tank);
//~^ ERROR private item shadows public glob re-export
