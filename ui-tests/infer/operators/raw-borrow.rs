// A raw borrow needs a place.
//@ edition: 2021

fn main() {
    let _ = &raw const 3;
    //~^ ERROR cannot take address of a temporary
}
