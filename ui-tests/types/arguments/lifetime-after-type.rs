// Lifetime arguments come first.
struct View<'a, T>(&'a T);

fn look<'a>(_: View<u8, 'a>) {}
//~^ ERROR type provided when a lifetime was expected

fn main() {}
