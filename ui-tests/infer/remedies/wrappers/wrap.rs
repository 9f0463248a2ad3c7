// A value that belongs in an `Option`, a newtype or a box.
//@ edition: 2021

struct Id(u32);

fn main() {
    let _: Option<u32> = 3u32;
    //~^ ERROR mismatched types
    let _: Id = 3u32;
    //~^ ERROR mismatched types
    let _: Box<u32> = 3u32;
    //~^ ERROR mismatched types
}
