// A tuple of one needs its comma.
//@ edition: 2021

fn main() {
    let _: (u8,) = (4);
    //~^ ERROR mismatched types
}
