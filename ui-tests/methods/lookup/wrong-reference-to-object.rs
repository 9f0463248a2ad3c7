// An adaptor needs a mutable reference to a `dyn` iterator.
fn total(items: &dyn Iterator<Item = u8>) -> usize {
    items.count()
    //~^ ERROR the `count` method cannot be invoked on `&dyn Iterator<Item = u8>`
}

fn main() {}
