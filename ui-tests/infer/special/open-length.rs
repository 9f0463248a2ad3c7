// The length of a repetition must be known.
//@ edition: 2021

fn main() {
    let _zeros = [0u8; _];
    //~^ ERROR type annotations needed for `[u8; _]`
}
