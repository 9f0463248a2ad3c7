// An associated type is no constructor.
struct Meters(u8);
trait Measure {
    type Unit;
    fn one();
}

impl Measure for () {
    type Unit = Meters;
    fn one() {
        <Self>::Unit(1);
        //~^ ERROR no associated item named `Unit` found for unit type `()` in the current scope
    }
}

fn main() {}
