pub use crate::collections::btree::set::{
    BTreeSet, Difference, ExtractIf, Intersection, IntoIter, Iter, Range, SymmetricDifference, Union,
};
