// A bound needs itself in order to find an associated type.
fn double<T: std::ops::Add<Output = T::Output>>(_: T) {}
//~^ ERROR cycle detected when computing the bounds for type parameter `T`

fn main() {}
