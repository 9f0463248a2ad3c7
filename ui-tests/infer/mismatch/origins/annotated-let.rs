// A mismatch points at the annotation that set the expectation.
//@ edition: 2021

fn main() {
    let ready: bool = 1;
    //~^ ERROR mismatched types
}
