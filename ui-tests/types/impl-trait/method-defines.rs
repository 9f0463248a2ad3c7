// Calling a method of one instance of a type says what an `impl Trait` in it is.
//@ check-pass
struct Slot<T>(T);
impl Slot<u8> {
    fn clear(self) {}
}
fn nest(depth: u8) -> Slot<impl Sized> {
    if depth > 0 {
        nest(depth - 1).clear();
    }
    Slot(depth)
}
fn main() {}
