// Impls are kept apart by bounds that no other crate can come to meet.
//@ edition: 2021
//@ check-pass

pub struct Plain;
pub trait Show {}
impl<T: Iterator> Show for T {}
impl Show for Plain {}

pub trait Base {}
pub trait Link<T>: Base {}
pub trait Join<T> {}
impl<T, U: Link<T>> Join<T> for U {}
impl<T> Join<T> for u8 {}

fn main() {}
