// What is not a generic parameter.
//@ edition: 2021

fn own<Self>() {}
//~^ ERROR unexpected keyword `Self` in generic parameters
fn defaulted<'a = 'static>() {}
//~^ ERROR unexpected default lifetime parameter
fn capital<Const SIZE: usize>() {}
//~^ ERROR `const` keyword was mistyped as `Const`
fn untyped<const SIZE>() {}
//~^ ERROR expected `:`, found `>`
fn turbofish::<T>() {}
//~^ ERROR invalid path separator in function definition
fn opaque<T: impl Send>() {}
//~^ ERROR expected trait bound, found `impl Trait` type

fn main() {}
