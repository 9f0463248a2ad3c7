// An impl for a misspelt type does not count for the intended one.
trait Loud {}
struct Drum;
impl Loud for Drumm {}
//~^ ERROR cannot find type `Drumm` in this scope
fn play(_: impl Loud) {}

fn main() {
    play(Drum);
    //~^ ERROR the trait bound `Drum: Loud` is not satisfied
}
