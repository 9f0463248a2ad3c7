// Only a place can be assigned to.
//@ edition: 2021

fn level() -> u8 {
    0
}

fn main() {
    level() = 1;
    //~^ ERROR invalid left-hand side of assignment
    level() += 1;
    //~^ ERROR invalid left-hand side of assignment
    let _ = _;
    //~^ ERROR in expressions, `_` can only be used on the left-hand side of an assignment
}
