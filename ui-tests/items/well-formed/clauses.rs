// Bounds, defaults and supertraits must hold too.
//@ edition: 2021

trait Key {}
trait Lookup<K: Key> {}

fn find<T: Lookup<f32>>() {}
//~^ ERROR the trait bound `f32: Key` is not satisfied
fn never() where u8: Key {}
//~^ ERROR the trait bound `u8: Key` is not satisfied
struct Map<K: Key = char>(K);
//~^ ERROR the trait bound `char: Key` is not satisfied

trait Sorted: Key {}
impl Sorted for bool {}
//~^ ERROR the trait bound `bool: Key` is not satisfied

fn main() {}
