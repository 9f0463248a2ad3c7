// A bound is a trait or a lifetime.
//@ edition: 2021

fn object<T: dyn Send>() {}
//~^ ERROR invalid `dyn` keyword
fn borrowed<T: &Send>() {}
//~^ ERROR expected a trait, found type
fn wrapped<'a, T: ('a)>() {}
//~^ ERROR lifetime bounds may not be parenthesized
fn maybe<'a, T: ?'a>() {}
//~^ ERROR `?` may only modify trait bounds, not lifetime bounds
fn grouped(_: Box<dyn (Send + Sync)>) {}
//~^ ERROR incorrect parentheses around trait bounds
fn ranked<T: for<'a> ?Sized>() {}
//~^ ERROR `for<...>` binder not allowed with `?` trait polarity modifier

fn main() {}
