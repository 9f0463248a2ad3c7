// A `let` is left out or run into its name.
fn main() {
    width = 1;
    //~^ ERROR cannot find value `width` in this scope
    letheight = 2;
    //~^ ERROR cannot find value `letheight` in this scope
    while depth = 3 {}
    //~^ ERROR cannot find value `depth` in this scope
}
