// `gen` blocks and functions are unstable.
//@ edition: 2024
gen fn evens() -> u8 {
//~^ ERROR gen blocks are experimental
    yield 2;
    //~^ ERROR yield syntax is experimental
    //~| ERROR yield syntax is experimental
}
fn main() {
    let _odds = gen { yield 1 };
    //~^ ERROR yield syntax is experimental
    //~| ERROR gen blocks are experimental
    //~| ERROR yield syntax is experimental
}
