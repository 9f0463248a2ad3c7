// `&T::f()` was written for `<&T>::f()`.
struct Table;
trait Shared {
    fn get() {}
}
impl Shared for &Table {}

fn main() {
    let _ = &Table::get();
    //~^ ERROR the trait bound `Table: Shared` is not satisfied
}
