// Two dots in place of one.
//@ edition: 2021

fn size(text: String) -> usize {
    text..len()
    //~^ ERROR cannot find function `len` in this scope
    //~| ERROR mismatched types
}

fn main() {}
