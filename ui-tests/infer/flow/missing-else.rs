// An `if` with no `else` has no value.
//@ edition: 2021

fn sign(n: i32) -> i32 {
    if n < 0 {
    //~^ ERROR `if` may be missing an `else` clause
        return -1;
    }
}

fn main() {}
