// A type parameter is not for the body to choose.
//@ edition: 2021

fn make<T: Copy>() -> T {
    'x'
    //~^ ERROR mismatched types
}

fn main() {}
