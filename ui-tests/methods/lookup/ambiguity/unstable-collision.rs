//@ check-pass
// A trait's method has the name of one that std may come to have.
trait Spaced: Iterator + Sized {
    fn intersperse(self, _gap: u8) {}
}

impl<I: Iterator> Spaced for I {}

fn main() {
    (0..3u8).intersperse(9);
    //~^ WARN a method with this name may be added to the standard library in the future
    //~| WARN once this associated item is added to the standard library, the ambiguity may cause an error or change in behavior!
}
