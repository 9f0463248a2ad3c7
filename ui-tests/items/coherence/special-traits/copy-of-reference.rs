// A `&mut` is never `Copy`.
//@ edition: 2021

struct Cursor;

impl Copy for &mut Cursor {}
//~^ ERROR the trait `Copy` cannot be implemented for this type

fn main() {}
