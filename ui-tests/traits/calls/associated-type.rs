// An associated type is not what the bound says.
trait Source {
    type Unit;
}
struct Scale;
impl Source for Scale {
    type Unit = f32;
}

fn tally(_: impl Source<Unit = u64>) {}
fn sum(_: impl Iterator<Item = u64>) {}

fn main() {
    tally(Scale);
    //~^ ERROR type mismatch resolving `<Scale as Source>::Unit == u64`
    sum("text".chars());
    //~^ ERROR expected `Chars<'_>` to be an iterator that yields `u64`, but it yields `char`
}
