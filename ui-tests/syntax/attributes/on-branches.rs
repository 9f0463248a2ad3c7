// The branches of an `if` take no attributes.
//@ edition: 2021

fn main() {
    if true #[allow(unused)] {} else #[allow(unused)] {}
    //~^ ERROR outer attributes are not allowed on `if` and `else` branches
    //~| ERROR outer attributes are not allowed on `if` and `else` branches
}
