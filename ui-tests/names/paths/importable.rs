// A missing name could be imported, or exists where it cannot be.
//@ edition: 2018
mod north { pub struct Star; struct Bear; struct Wind; }
mod south { pub struct Star; struct Wind; }

fn sky(_: Star, _: Bear, _: Wind, _: north::BTreeSet<u8>) {}
//~^ ERROR cannot find type `Star` in this scope
//~| ERROR cannot find type `Bear` in this scope
//~| ERROR cannot find type `Wind` in this scope
//~| ERROR cannot find type `BTreeSet` in module `north`
fn convert(_: impl TryFrom<u8>) {}
//~^ ERROR cannot find trait `TryFrom` in this scope

fn main() {
    HashMap::<u8, u8>::new();
    //~^ ERROR cannot find type `HashMap` in this scope
    mem::drop(1);
    //~^ ERROR cannot find module or crate `mem` in this scope
}
