// A parameter that is passed as an argument too many is not also unused.
struct Plain;
struct Holder<T>(Plain<T>);
//~^ ERROR struct takes 0 generic arguments but 1 generic argument was supplied
fn main() {}
