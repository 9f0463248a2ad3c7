// An associated constant is no type.
trait Sized2 {
    const BYTES: usize;
}

fn size<T: Sized2>(_: T::BYTES) {}
//~^ ERROR expected type, found constant

fn main() {}
