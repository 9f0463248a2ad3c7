// Keywords that do not belong in a pattern.
//@ edition: 2021

fn main() {
    let let _first = 1;
    //~^ ERROR expected pattern, found `let`
    let box = 2;
    //~^ ERROR expected pattern, found `=`
    let &'static _third = &3;
    //~^ ERROR unexpected lifetime `'static` in pattern
}
