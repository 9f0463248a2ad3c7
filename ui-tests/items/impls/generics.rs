// An impl's item has the same generic parameters as the trait's.
//@ edition: 2021

trait Store {
    fn get<K>();
    fn resize<const N: u8>();
    fn put(value: impl Copy);
    fn swap<V: Copy>(value: V);
}

impl Store for () {
    fn get() {}
    //~^ ERROR associated function `get` has 0 type parameters but its trait declaration has 1 type parameter
    fn resize<N>() {}
    //~^ ERROR associated function `resize` has an incompatible generic parameter for trait `Store`
    fn put<V: Copy>(_: V) {}
    //~^ ERROR method `put` has incompatible signature for trait
    fn swap(_: impl Copy) {}
    //~^ ERROR method `swap` has incompatible signature for trait
}

fn main() {}
