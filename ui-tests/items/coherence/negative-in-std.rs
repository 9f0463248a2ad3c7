// An impl may not contradict a negative one.
//@ edition: 2021

struct Cursor;

impl Clone for &mut Cursor {
//~^ ERROR found both positive and negative implementation of trait `Clone` for type `&mut Cursor`:
    fn clone(&self) -> Self { loop {} }
}

fn main() {}
