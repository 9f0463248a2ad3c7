// This syntax is unstable even where `cfg` removes it.
//@ edition: 2021
#[cfg(false)]
fn removed(_: Grid<const { 4 }>, _: unsafe<'a> &'a u8) {
//~^ ERROR unbraced const blocks as const args are experimental
//~| ERROR unsafe binder types are experimental
    shared.use;
    //~^ ERROR ergonomic clones are experimental
    use || shared;
    //~^ ERROR ergonomic clones are experimental
    async use {};
    //~^ ERROR ergonomic clones are experimental
    try bikeshed Option<u8> { 1 };
    //~^ ERROR `try bikeshed` expression is experimental
    builtin # offset_of(Point, x);
    //~^ ERROR `builtin #` syntax is unstable
}
#[cfg(false)]
trait Shape {
    final fn sides() {}
    //~^ ERROR `final` on trait functions is experimental
}
const { assert!(true) }
//~^ ERROR const block items are experimental
fn main() {}
