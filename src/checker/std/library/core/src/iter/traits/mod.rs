pub(crate) mod accum;
pub(crate) mod collect;
pub(crate) mod double_ended;
pub(crate) mod exact_size;
pub(crate) mod iterator;
pub(crate) mod marker;
