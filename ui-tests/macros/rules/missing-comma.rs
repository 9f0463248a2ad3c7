// A comma is suggested if it would make a rule match.
macro_rules! pair {
    ($a:ident, $b:ident) => {};
}

fn main() {
    pair!(salt pepper);
    //~^ ERROR no rules expected `pepper`
}
