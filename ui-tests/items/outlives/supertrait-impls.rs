// The impl of a supertrait must hold for the same lifetimes.
//@ edition: 2021

trait Named {}
trait Titled: Named {}
impl Named for &'static str {}
impl<'a> Titled for &'a str {}
//~^ ERROR mismatched types

trait Reads<'a> {}
trait Parses<'a>: Reads<'a> {}
struct Pair<'x, 'y>(&'x u8, &'y u8);
impl<'x, 'y> Reads<'y> for Pair<'x, 'y> {}
impl<'x, 'y> Parses<'x> for Pair<'x, 'y> {}
//~^ ERROR cannot infer an appropriate lifetime for lifetime parameter `'y` due to conflicting requirements

trait Stored {}
trait Cached: Stored {}
impl<T: 'static> Stored for Vec<T> {}
impl<T> Cached for Vec<T> {}
//~^ ERROR the parameter type `T` may not live long enough

fn main() {}
