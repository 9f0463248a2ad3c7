// The punctuation of macro items.
//@ edition: 2021

macro_rules twice {
//~^ ERROR expected `!` after `macro_rules`
    () => {};
}

macro_rules! loud! {
//~^ ERROR macro names aren't followed by a `!`
    () => {};
}

pub twice!();
//~^ ERROR can't qualify macro invocation with `pub`
loud!()
//~^ ERROR macros that expand to items must be delimited with braces or followed by a semicolon

fn main() {}
