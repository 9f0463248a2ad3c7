// A `macro_rules!` from outside a module competes with the module's import.
//@ edition: 2021
macro_rules! check { () => {} }

mod inner {
    use std::todo as check;

    fn run() {
        check!();
        //~^ ERROR `check` is ambiguous
    }
}

fn main() {}
