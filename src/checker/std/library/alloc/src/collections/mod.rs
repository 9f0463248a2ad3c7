pub mod binary_heap;
mod btree;
pub mod btree_map;
pub mod btree_set;
pub mod linked_list;
pub mod vec_deque;

use core::error::Error;
use core::fmt::Display;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryReserveError { state: usize }
impl Display for TryReserveError {}
impl Error for TryReserveError {}
