// Nothing follows the `*` of an import.
//@ edition: 2021

use std::*::Write;
//~^ ERROR expected `;`, found `::`

fn main() {}
