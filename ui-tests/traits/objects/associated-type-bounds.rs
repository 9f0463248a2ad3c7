// The associated type that a `dyn` type spells out must meet its bounds.
trait Store {
    type Key: Copy;
}

fn open<S: Store + ?Sized>() {}

fn main() {
    open::<dyn Store<Key = String>>();
    //~^ ERROR the trait bound `String: Copy` is not satisfied
}
