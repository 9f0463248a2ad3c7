// Only a type with copyable fields and no destructor is `Copy`.
//@ edition: 2021

#[derive(Clone)]
struct Name<T> { text: String, extra: Option<T> }
impl<T: Clone> Copy for Name<T> {}
//~^ ERROR the trait `Copy` cannot be implemented for this type

#[derive(Clone, Copy)]
struct Guard;
//~^ ERROR the trait `Copy` cannot be implemented for this type; the type has a destructor
impl Drop for Guard {
    fn drop(&mut self) {}
}

fn main() {}
