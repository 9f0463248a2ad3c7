// Fields are reached with `.`.
//@ edition: 2021

fn main() {
    let pair = &(1, 2);
    let _ = pair->0;
    //~^ ERROR `->` is not valid syntax for field accesses and method calls
}
