// An associated type may not let a private type out.
//@ edition: 2021

struct Secret;
pub struct Stream;

impl Iterator for Stream {
    type Item = Secret;
    //~^ ERROR private type `Secret` in public interface
    fn next(&mut self) -> Option<Secret> { None }
    //~^ WARN type `Secret` is more private than the item `<Stream as Iterator>::next`
}

fn main() {}
