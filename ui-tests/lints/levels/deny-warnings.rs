// `warnings` stands for every lint that would warn.
#![deny(warnings)]

fn main() {
    let Total = 1;
    //~^ ERROR variable `Total` should have a snake case name
    let _ = Total;
}
