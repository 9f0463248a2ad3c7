pub use crate::collections::hash::map::{
    Drain, Entry, ExtractIf, HashMap, IntoIter, IntoKeys, IntoValues, Iter, IterMut, Keys, OccupiedEntry, VacantEntry,
    Values, ValuesMut,
};
pub use crate::hash::random::{DefaultHasher, RandomState};
