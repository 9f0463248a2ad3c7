// Lifetimes and labels cannot be keywords.
//@ edition: 2021

fn first<'loop>() {
//~^ ERROR lifetimes cannot use keyword names
    'while: loop {}
    //~^ ERROR labels cannot use keyword names
}

fn main() {}
