// One side of a chain yields references, and the other values.
fn main() {
    let _all = [1u8].iter().chain([2u8].into_iter().into_iter());
    let _hooks: Vec<fn()> = std::iter::once(main).collect();
    //~^ ERROR a value of type `Vec<fn()>` cannot be built from an iterator over elements of type `fn() {main}`
}
