pub(crate) mod map;
pub(crate) mod set;
mod table;
