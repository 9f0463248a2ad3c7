// Types and generic arguments take no attributes.
//@ edition: 2021

type Byte = #[doc = "a"] u8;
//~^ ERROR attributes cannot be applied to types
type Bytes = Vec<#[doc = "b"] u8>;
//~^ ERROR attributes cannot be applied to generic arguments
fn read(_: #[doc = "c"] u8, _: /** d */ u8) {}
//~^ ERROR attributes cannot be applied to a function parameter's type
//~| ERROR documentation comments cannot be applied to a function parameter's type
fn write<T, #[doc = "e"]>() {}
//~^ ERROR trailing attribute after generic parameter
fn flush<#[doc = "f"]>() {}
//~^ ERROR attribute without generic parameters

fn main() {}
