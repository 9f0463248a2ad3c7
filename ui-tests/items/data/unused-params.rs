// Every parameter of a type must be used, and not only by that type.
//@ edition: 2021

struct Tag<'a, T>;
//~^ ERROR lifetime parameter `'a` is never used
//~| ERROR type parameter `T` is never used

struct Nest<T>(Option<Box<Nest<T>>>);
//~^ ERROR type parameter `T` is only used recursively

struct Reader<I: Iterator<Item = T>, T>(I);

type Count<T> = usize;
//~^ ERROR type parameter `T` is never used

fn main() {}
