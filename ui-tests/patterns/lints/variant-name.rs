// A variant that is not in scope is a new variable.
enum Side { Left, Right }
fn main() {
    match Side::Left { Right => {} }
    //~^ ERROR pattern binding `Right` is named the same as one of the variants of the type `Side`
    //~| WARN variable `Right` should have a snake case name
}
