// Each parameter of an impl must follow from its header.
//@ edition: 2021

struct Clock;

impl<T, const N: usize> Clock {}
//~^ ERROR the type parameter `T` is not constrained by the impl trait, self type, or predicates
//~| ERROR the const parameter `N` is not constrained by the impl trait, self type, or predicates

impl<'a> Iterator for Clock {
//~^ ERROR the lifetime parameter `'a` is not constrained by the impl trait, self type, or predicates
    type Item = &'a str;
    fn next(&mut self) -> Option<Self::Item> { None }
}

fn main() {}
