// `Name = Type` belongs in a bound.
struct Cache<Key>(Key);
trait Named {
    type Name;
}

fn open(_: Cache<Key = u8>) {}
//~^ ERROR struct takes 1 generic argument but 0 generic arguments were supplied
//~| ERROR associated item constraints are not allowed here
impl Named<Name = u8> for u8 {
//~^ ERROR associated item constraints are not allowed here
    type Name = u8;
}

fn main() {}
