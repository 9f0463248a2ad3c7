// The matcher does not look ahead to tell a repetition from what follows it.
macro_rules! last {
    ($($skipped:ident)* $wanted:ident) => {};
}

fn main() {
    last!(red green);
    //~^ ERROR local ambiguity when calling macro `last`: multiple parsing options: built-in NTs ident ('skipped') or ident ('wanted').
}
