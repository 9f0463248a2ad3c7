// A `block` fragment is not the block of `unsafe`.
//@ edition: 2021

macro_rules! trusted {
    ($body:block) => {
        unsafe $body
        //~^ ERROR cannot use a `block` macro fragment here
    };
}

fn main() {
    trusted!({});
}
