// A value behind a reference or in a box.
//@ edition: 2021

fn double(n: &u32, boxed: Box<u32>) -> [u32; 2] {
    [n, boxed]
    //~^ ERROR mismatched types
}

fn reset(count: &mut u32) {
    count = 0;
    //~^ ERROR mismatched types
}

fn main() {}
