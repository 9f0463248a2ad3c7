mod hash;
pub mod hash_map;
pub mod hash_set;

pub use alloc_crate::collections::{TryReserveError, binary_heap, btree_map, btree_set, linked_list, vec_deque};
pub use alloc_crate::collections::binary_heap::BinaryHeap;
pub use alloc_crate::collections::btree_map::BTreeMap;
pub use alloc_crate::collections::btree_set::BTreeSet;
pub use alloc_crate::collections::linked_list::LinkedList;
pub use alloc_crate::collections::vec_deque::VecDeque;
pub use self::hash::map::HashMap;
pub use self::hash::set::HashSet;
