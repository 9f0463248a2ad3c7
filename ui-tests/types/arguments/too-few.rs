// A type that is given fewer arguments than it has parameters.
struct Pair<L, R>(L, R);
struct Span<'text, 'file>(&'text str, &'file str);

fn bare(_: Pair) {}
//~^ ERROR missing generics for struct `Pair`
fn half(_: Pair<u8>) {}
//~^ ERROR struct takes 2 generic arguments but 1 generic argument was supplied
fn one_lifetime<'a>(_: Span<'a>) {}
//~^ ERROR struct takes 2 lifetime arguments but 1 lifetime argument was supplied

fn main() {}
