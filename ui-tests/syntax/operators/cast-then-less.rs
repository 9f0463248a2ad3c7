// A `<` after a cast starts generic arguments.
//@ edition: 2021

fn main() {
    let limit = 9;
    let _ = (1 as u32 < limit);
    //~^ ERROR `<` is interpreted as a start of generic arguments for `u32`, not a comparison
}
