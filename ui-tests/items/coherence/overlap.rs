// Two impls may not cover one type, now or once other crates grow.
//@ edition: 2021

trait Show {}
impl<T: Iterator> Show for T {}
impl Show for u8 {}
//~^ ERROR conflicting implementations of trait `Show` for type `u8`

trait Link<T> {}
trait Join<T> {}
impl<T, U: Link<T>> Join<T> for U {}
impl<T> Join<T> for u8 {}
//~^ ERROR conflicting implementations of trait `Join<_>` for type `u8`

struct Id;
impl<T> Into<T> for Id {
//~^ ERROR conflicting implementations of trait `Into<_>` for type `Id`
    fn into(self) -> T { loop {} }
}

fn main() {}
