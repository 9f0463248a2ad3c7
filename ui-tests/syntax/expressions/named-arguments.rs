// Arguments have no names.
//@ edition: 2021

fn main() {
    drop(value: 1);
    //~^ ERROR invalid `struct` delimiters or `fn` call arguments
}
