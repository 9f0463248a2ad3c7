// `?Sized` is no fix for a parameter that a struct holds by value.
struct Pair<T>(T, T);

fn first(_pair: &Pair<str>) {}
//~^ ERROR the size for values of type `str` cannot be known at compilation time

fn main() {}
