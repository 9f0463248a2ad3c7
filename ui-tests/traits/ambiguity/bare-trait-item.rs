// An item named through its trait alone belongs to no impl.
trait Unit {
    const SYMBOL: char;
    fn describe() {}
}
struct Metre;
impl Unit for Metre {
    const SYMBOL: char = 'm';
}

fn function() {
    Unit::describe();
    //~^ ERROR cannot call associated function on trait without specifying the corresponding `impl` type
}

fn constant() -> char {
    Unit::SYMBOL
    //~^ ERROR cannot refer to the associated constant on trait without specifying the corresponding `impl` type
}

fn main() {}
