// `CoerceUnsized` is for a struct in which exactly one field changes type.
use std::ops::CoerceUnsized;
//~^ ERROR use of unstable library feature `coerce_unsized`
struct Plain<T>(u8, std::marker::PhantomData<T>);
impl<T, U> CoerceUnsized<Plain<U>> for Plain<T> {}
//~^ ERROR use of unstable library feature `coerce_unsized`
//~| ERROR implementing `CoerceUnsized` requires a field to be coerced
struct Pair<T>(T, T);
impl<T, U> CoerceUnsized<Pair<U>> for Pair<T> {}
//~^ ERROR use of unstable library feature `coerce_unsized`
//~| ERROR implementing `CoerceUnsized` does not allow multiple fields to be coerced
struct Single<T>(T);
impl<T> CoerceUnsized<u8> for Single<T> {}
//~^ ERROR use of unstable library feature `coerce_unsized`
//~| ERROR the trait `CoerceUnsized` may only be implemented for a coercion between structures
struct Other<T>(T);
impl<T> CoerceUnsized<Single<T>> for Other<T> {}
//~^ ERROR use of unstable library feature `coerce_unsized`
//~| ERROR the trait `CoerceUnsized` may only be implemented for a coercion between structures
fn main() {}
