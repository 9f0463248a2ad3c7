fn main() {
    [1].iter().count().next();
    //~^ ERROR no method named `next` found for type `usize` in the current scope
    [1].iter().count().len();
    //~^ ERROR no method named `len` found for type `usize` in the current scope
}
