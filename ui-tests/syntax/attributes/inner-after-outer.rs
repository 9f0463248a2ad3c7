// Inner attributes come first.
//@ edition: 2021

#[derive(Clone)]
#![allow(unused)]
//~^ ERROR an inner attribute is not permitted following an outer attribute
struct Token;

//! Too late.
//~^ ERROR expected outer doc comment
struct Other;

fn main() {}
