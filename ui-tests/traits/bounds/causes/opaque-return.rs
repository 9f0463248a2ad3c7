// The value that a function returns must meet the bounds of its `impl Trait`.
fn evens() -> impl Iterator<Item = u8> {
//~^ ERROR `bool` is not an iterator
    true
}

fn label() -> impl std::fmt::Display {
//~^ ERROR `()` doesn't implement `std::fmt::Display`
    "done";
}

fn main() {}
