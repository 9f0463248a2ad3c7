// A constant where a type belongs, and the reverse.
struct Grid<const SIDE: usize>;
struct Holder<T>(T);

fn constant(_: Holder<3>) {}
//~^ ERROR constant provided when a type was expected
fn typed(_: Grid<u8>) {}
//~^ ERROR type provided when a constant was expected
fn parameter<SIDE>(_: Grid<SIDE>) {}
//~^ ERROR type provided when a constant was expected

fn main() {}
