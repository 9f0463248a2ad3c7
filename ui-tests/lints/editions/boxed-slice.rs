// Before Rust 2024, `into_iter` only borrows a boxed slice.
//@ check-pass
//@ edition: 2021

fn main() {
    let digits: Box<[u8]> = Box::new([1, 2]);
    let _ = digits.into_iter().count();
    //~^ WARN this method call resolves to `<&Box<[T]> as IntoIterator>::into_iter` (due to backwards compatibility), but will resolve to `<Box<[T]> as IntoIterator>::into_iter` in Rust 2024
    //~| WARN this changes meaning in Rust 2024
}
