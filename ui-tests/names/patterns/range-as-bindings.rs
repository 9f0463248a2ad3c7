// The ends of a range pattern bind nothing.
fn main() {
    let low..high = 1..2;
    //~^ ERROR cannot find value `low` in this scope
    //~| ERROR cannot find value `high` in this scope
    let [first, rest..] = [1, 2, 3];
    //~^ ERROR cannot find value `rest` in this scope
    //~| ERROR `X..` patterns in slices are experimental
    //~| ERROR pattern requires 2 elements but array has 3
}
