// Both operands have a reference too many.
fn sum(left: &&u8, right: &&u8) -> bool {
    left == &right
    //~^ ERROR can't compare `u8` with `&u8`
}

fn at(items: &[u8], index: &usize) -> u8 {
    items[index]
    //~^ ERROR the type `[u8]` cannot be indexed by `&usize`
}

fn main() {}
