// Mistakes between `for` and its body.
//@ edition: 2021

fn main() {
    for _ of 0..3 {}
    //~^ ERROR missing `in` in `for` loop
    for _ 0..3 {}
    //~^ ERROR missing `in` in `for` loop
    for _ in in 0..3 {}
    //~^ ERROR expected iterable, found keyword `in`
    for (_ in 0..3) {}
    //~^ ERROR unexpected parentheses surrounding `for` loop head
    for _ in {}
    //~^ ERROR missing expression to iterate on in `for` loop
}
