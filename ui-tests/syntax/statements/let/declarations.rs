// Ways to declare a variable in other languages.
//@ edition: 2021

fn main() {
    var first = 1;
    //~^ ERROR invalid variable declaration
    auto second = 2;
    //~^ ERROR invalid variable declaration
    mut third = 3;
    //~^ ERROR invalid variable declaration
    mut let fourth = 4;
    //~^ ERROR invalid variable declaration
    let const FIFTH: u8 = 5;
    //~^ ERROR `const` and `let` are mutually exclusive
}
