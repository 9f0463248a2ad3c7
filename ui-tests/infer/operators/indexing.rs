// Tuples have no indexing, and no index is negative.
//@ edition: 2021

fn main() {
    let pair = (1, 2);
    let _ = pair[1];
    //~^ ERROR cannot index into a value of type `({integer}, {integer})`
    let list = [1, 2];
    let _ = list[-1];
    //~^ ERROR negative integers cannot be used to index on a `[{integer}; 2]`
}
