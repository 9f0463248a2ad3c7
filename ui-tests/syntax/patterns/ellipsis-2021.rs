//@ edition: 2021
// Since Rust 2021, an inclusive range pattern needs `..=`.
fn main() {
    let (0...255) = 7u8;
    //~^ ERROR `...` range patterns are deprecated
}
