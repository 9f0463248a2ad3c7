// A type that is given more arguments than it has parameters.
struct Plain;
struct Slot<T, Tag = ()>(T, Tag);

type First = Plain<u8>;
//~^ ERROR struct takes 0 generic arguments but 1 generic argument was supplied
type Second = Slot<u8, u8, u8>;
//~^ ERROR struct takes at most 2 generic arguments but 3 generic arguments were supplied
type Third = Slot<'static, u8>;
//~^ ERROR struct takes 0 lifetime arguments but 1 lifetime argument was supplied

fn main() {}
