// A default of `Self` means nothing in a `dyn` type.
trait Merge<Other = Self> {}

fn merge(_: &dyn Merge) {}
//~^ ERROR the type parameter `Other` must be explicitly specified

fn main() {}
