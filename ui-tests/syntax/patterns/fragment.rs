// An `expr` fragment is a pattern only if it is a literal.
//@ edition: 2021

macro_rules! is {
    ($value:expr) => {
        matches!(2, $value)
    };
}

fn main() {
    is!(1 + 1);
    //~^ ERROR arbitrary expressions aren't allowed in patterns
}
