// Macros that are misspelt, defined too late, or in another module.
//@ edition: 2021
mod helpers {
    macro_rules! tidy { () => {} }
}

fn main() {
    printn!();
    //~^ ERROR cannot find macro `printn` in this scope
    tidy!();
    //~^ ERROR cannot find macro `tidy` in this scope
    later!();
    //~^ ERROR cannot find macro `later` in this scope
    macro_rules! {}
    //~^ ERROR cannot find macro `macro_rules` in this scope
}

macro_rules! later { () => {} }
