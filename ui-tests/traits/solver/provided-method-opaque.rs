//@ check-pass
// The bounds of an `impl Trait` guide inference in the body of a provided method.
pub trait Tags {
    fn tags(&self) -> impl IntoIterator<Item = u32> {
        []
    }
}

fn main() {}
