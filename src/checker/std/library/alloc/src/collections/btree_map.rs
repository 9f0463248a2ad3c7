pub use crate::collections::btree::map::{
    BTreeMap, Entry, ExtractIf, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, OccupiedEntry, Range, RangeMut,
    VacantEntry, Values, ValuesMut,
};
