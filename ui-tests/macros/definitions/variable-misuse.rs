// A transcriber can be checked before any call uses it.
#![deny(meta_variable_misuse)]
#![allow(unused_macros)]
macro_rules! careless {
    (unknown $a:tt) => { $b };
    //~^ ERROR unknown macro variable `b`
    (flat $($a:tt)*) => { $a };
    //~^ ERROR variable `a` is still repeating at this depth
    (other $($a:tt)*) => { $($a)+ };
    //~^ ERROR meta-variable repeats with different Kleene operator
    (nested $a:tt) => { macro_rules! inner { ($b:tt) => { $a $b $c }; } };
    //~^ ERROR unknown macro variable `c`
}

fn main() {}
