// A `dyn` type gives a value to each associated type.
trait Table {
    type Key;
    type Row;
}

fn none(_: &dyn Table) {}
//~^ ERROR the value of the associated types `Key` and `Row` in `Table` must be specified
fn some(_: &dyn Table<Key = u8>) {}
//~^ ERROR the value of the associated type `Row` in `Table` must be specified

fn main() {}
