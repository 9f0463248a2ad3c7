// Imports start with `use`.
//@ edition: 2021

import std::fmt as _;
//~^ ERROR expected item, found `import`

fn main() {}
