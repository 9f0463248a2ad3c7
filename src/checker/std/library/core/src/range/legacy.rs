pub use crate::ops::range::{Range, RangeFrom, RangeInclusive, RangeToInclusive};
