// A return type that cannot be named is described by a trait.
fn squares() -> _ {
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types
    (0..4u8).map(|n| n * n)
}

fn step() -> _ {
//~^ ERROR the placeholder `_` is not allowed within types on item signatures for return types
    |n: u8| n + 1
}

fn main() {}
