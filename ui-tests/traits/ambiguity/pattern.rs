// A pattern that is no plain name can be given a type too.
fn main() {
    let (_first, _count) = (None, 1u8);
    //~^ ERROR type annotations needed for `(Option<_>, u8)`
}
