pub mod atomic;
mod exclusive;

pub use self::exclusive::Exclusive;
