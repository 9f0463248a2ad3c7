// A borrow names no lifetime.
//@ edition: 2021

fn main() {
    let _ = &'static 1;
    //~^ ERROR borrow expressions cannot be annotated with lifetimes
}
