pub mod binary_heap;
mod btree;
pub mod btree_map;
pub mod btree_set;
pub mod linked_list;
pub mod vec_deque;

use core::error::Error;
use core::fmt::Display;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryReserveError { pub(crate) kind: Shortage }

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Shortage {
    CapacityOverflow,
}

impl Display for TryReserveError {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("memory allocation failed because the computed capacity exceeded the collection's maximum")
    }
}
impl Error for TryReserveError {}
