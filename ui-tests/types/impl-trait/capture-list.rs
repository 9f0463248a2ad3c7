// `use<>` lists each type parameter once, after the lifetimes.
fn forgets<T>(_: T) -> impl Sized + use<> {}
//~^ ERROR `impl Trait` must mention all type parameters in scope in `use<...>`
fn repeats<T>(_: T) -> impl Sized + use<T, T> {}
//~^ ERROR cannot capture parameter `T` twice
fn reorders<'a, T>(_: &'a T) -> impl Sized + use<T, 'a> {}
//~^ ERROR lifetime parameter `'a` must be listed before non-lifetime parameters
fn takes(_: impl Sized + use<>) {}
//~^ ERROR `use<...>` precise capturing syntax not allowed in argument-position `impl Trait`

fn main() {}
