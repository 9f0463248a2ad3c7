// `yield` is unstable, and belongs only in a coroutine.
//@ edition: 2021
fn numbers() {
    yield 1;
    //~^ ERROR yield syntax is experimental
    //~| ERROR yield syntax is experimental
    //~| ERROR `yield` can only be used in `#[coroutine]` closures, or `gen` blocks
    //~| ERROR yield expression outside of coroutine literal
}
fn main() {
    let _closure = || yield 2;
    //~^ ERROR yield syntax is experimental
    //~| ERROR yield syntax is experimental
    //~| ERROR `yield` can only be used in `#[coroutine]` closures, or `gen` blocks
    let _future = async { 3.yield };
    //~^ ERROR yield syntax is experimental
    //~| ERROR yield syntax is experimental
    //~| ERROR `async` coroutines are not yet supported
}
