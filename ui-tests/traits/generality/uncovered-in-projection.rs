// An associated type does not cover a parameter for the orphan rules.
//@ check-pass
trait Same { type Type; }
impl<T> Same for T { type Type = T; }
struct Wrapper<T>(T);
impl<T> std::ops::Add<Wrapper<T>> for <T as Same>::Type {
//~^ WARN type parameter `T` must be covered by another type when it appears before the first local type (`Wrapper<_>`)
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
    type Output = ();
    fn add(self, _: Wrapper<T>) {}
}
fn main() {}
