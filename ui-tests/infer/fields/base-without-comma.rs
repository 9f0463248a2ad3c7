// Without a comma, `..base` makes a range.
//@ edition: 2021

#[derive(Default)]
struct Options {
    depth: u8,
    width: u8,
}

fn main() {
    let _ = Options { depth: 1..Default::default() };
    //~^ ERROR missing field `width` in initializer of `Options`
}
