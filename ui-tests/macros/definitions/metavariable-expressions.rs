// Expressions over variables are unstable.
#![allow(unused_macros)]
macro_rules! how_many {
    ($($word:ident)*) => { ${count($word)} };
    //~^ ERROR meta-variable expressions are unstable
}

fn main() {}
