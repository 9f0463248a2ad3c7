// A `where` clause cannot name the type of an `impl Trait` argument.
fn keep<T: Copy>(_: Option<T>) {}

fn first(mut items: impl Iterator) {
    keep(items.next());
    //~^ ERROR the trait bound `<impl Iterator as Iterator>::Item: Copy` is not satisfied
}

fn main() {}
