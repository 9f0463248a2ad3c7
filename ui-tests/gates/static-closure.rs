// Only a coroutine can be `static`.
fn main() {
    let _pinned = static |n: u8| n;
    //~^ ERROR coroutine syntax is experimental
    //~| ERROR closures cannot be static
}
