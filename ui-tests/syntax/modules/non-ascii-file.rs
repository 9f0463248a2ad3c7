// A module with a file of its own needs an ASCII name.
mod größe;
//~^ ERROR file not found for module `größe`
//~| ERROR trying to load file for module `größe` with non-ascii identifier name

fn main() {}
