// The trait is for a slice or a tuple of what was given.
trait Bytes {}
impl Bytes for &[u8] {}
trait Row {}
impl Row for (char,) {}

fn hash(_: impl Bytes) {}
fn insert(_: impl Row) {}

fn main() {
    hash([1u8, 2]);
    //~^ ERROR the trait bound `[u8; 2]: Bytes` is not satisfied
    insert('a');
    //~^ ERROR the trait bound `char: Row` is not satisfied
}
