// The rule that got furthest is the one that is blamed.
macro_rules! step {
    (left) => {};
    (right by $distance:literal) => {};
}

fn main() {
    step!(right to 3);
    //~^ ERROR no rules expected `to`
    step!(right by);
    //~^ ERROR unexpected end of macro invocation
}
