// The value that a provided method returns must meet the bounds of its `impl Trait`.
trait Tags {
    fn tags(&self) -> impl Iterator {
    //~^ ERROR `bool` is not an iterator
        false
    }
}

fn main() {}
