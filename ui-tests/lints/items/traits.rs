// Trait definitions and impls that will surprise their users.
//@ check-pass
//@ edition: 2021
#![warn(deref_into_dyn_supertrait)]

pub trait Base {}
pub trait Service: Base {}

impl std::ops::Deref for dyn Service {
//~^ WARN this `Deref` implementation is covered by an implicit supertrait coercion
    type Target = dyn Base;
    fn deref(&self) -> &(dyn Base + 'static) { self }
}

pub trait Fetch {
    async fn fetch(&self) -> u8;
    //~^ WARN use of `async fn` in public traits is discouraged as auto trait bounds cannot be specified
}

fn main() {}
