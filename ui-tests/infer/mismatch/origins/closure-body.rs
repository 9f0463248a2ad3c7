// A closure that should give `()` has a value.
//@ edition: 2021

fn main() {
    [1u8].iter().for_each(|n| n.count_ones());
    //~^ ERROR mismatched types
}
