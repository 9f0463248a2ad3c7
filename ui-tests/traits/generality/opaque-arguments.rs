// A body says what its `impl Trait` is only for its own parameters.
#![allow(unconditional_recursion)]
fn concrete<T>() -> impl Sized {
    let _: () = concrete::<bool>();
    //~^ ERROR expected generic type parameter, found `bool`
}
fn repeated<T, U>() -> impl Sized {
    let _: () = repeated::<T, T>();
    //~^ ERROR non-defining opaque type use in defining scope
}
fn main() {}
