// Statements and calls that do nothing.
//@ check-pass
#![warn(path_statements, unused_allocation, map_unit_fn)]

fn main() {
    let (count, name) = (1, String::new());
    count;
    //~^ WARN path statement with no effect
    drop(&name);
    //~^ WARN calls to `std::mem::drop` with a reference instead of an owned value does nothing
    std::mem::forget(count);
    //~^ WARN calls to `std::mem::forget` with a value that implements `Copy` does nothing
    let _ = Box::new([1, 2]).len();
    //~^ WARN unnecessary allocation, use `&` instead
    [1, 2].iter().map(|_| ());
    //~^ WARN `Iterator::map` call that discard the iterator's values
    name;
    //~^ WARN path statement drops value
}
