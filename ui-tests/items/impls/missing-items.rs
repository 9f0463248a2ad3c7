// An impl must give every item that has no default.
//@ edition: 2021

trait Shape {
    const SIDES: u8;
    fn area(&self) -> f64;
    fn name(&self) {}
}

struct Disc;
impl Shape for Disc {}
//~^ ERROR not all trait items implemented, missing: `SIDES`, `area`
impl Iterator for Disc {}
//~^ ERROR not all trait items implemented, missing: `Item`, `next`
impl std::hash::Hash for Disc {}
//~^ ERROR not all trait items implemented, missing: `hash`
impl FromIterator<u8> for Disc {}
//~^ ERROR not all trait items implemented, missing: `from_iter`

fn main() {}
