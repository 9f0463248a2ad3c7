// A function returns another type than the bound says.
fn count(_: impl Fn() -> usize) {}
fn flag() -> bool {
    true
}

fn main() {
    count(flag);
    //~^ ERROR expected `flag` to return `usize`, but it returns `bool`
}
