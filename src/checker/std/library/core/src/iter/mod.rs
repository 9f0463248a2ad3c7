mod adapters;
mod range;
mod sources;
mod traits;

pub use self::adapters::{
    ArrayChunks, Chain, Cloned, Copied, Cycle, Enumerate, Filter, FilterMap, FlatMap, Flatten, Fuse, Inspect,
    Intersperse, IntersperseWith, Map, MapWhile, MapWindows, Peekable, Rev, Scan, Skip, SkipWhile, StepBy, Take,
    TakeWhile, Zip, chain, zip,
};
pub use self::range::Step;
pub use self::sources::{
    Empty, FromFn, Once, OnceWith, Repeat, RepeatN, RepeatWith, Successors, empty, from_fn, once, once_with, repeat,
    repeat_n, repeat_with, successors,
};
pub use self::traits::accum::{Product, Sum};
pub use self::traits::collect::{Extend, FromIterator, IntoIterator};
pub use self::traits::double_ended::DoubleEndedIterator;
pub use self::traits::exact_size::ExactSizeIterator;
pub use self::traits::iterator::Iterator;
pub use self::traits::marker::FusedIterator;
