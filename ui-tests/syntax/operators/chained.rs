// Comparisons do not chain.
//@ edition: 2021

fn between(size: u8) -> bool {
    1 < size < 9
    //~^ ERROR comparison operators cannot be chained
}

fn same(size: u8) -> bool {
    true == size < 9
    //~^ ERROR comparison operators cannot be chained
}

fn main() {}
