// A new variable has no value to add to.
//@ edition: 2021

fn main() {
    let total += 1;
    //~^ ERROR can't reassign to an uninitialized variable
}
