// Built-in attributes and tools cannot be renamed.
//@ edition: 2021
use inline as quick;
use rustfmt as formatter;

#[quick]
//~^ ERROR cannot use a built-in attribute through an import
#[formatter::skip]
//~^ ERROR cannot use a tool module through an import
//~| ERROR cannot use a tool module through an import
fn main() {}
