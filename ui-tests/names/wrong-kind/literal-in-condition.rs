// The braces of a struct literal in a condition are taken for the block.
struct Flag { raised: bool }

fn main() {
    let raised = true;
    if Flag { raised } {}
    //~^ ERROR expected value, found struct `Flag`
    //~| ERROR mismatched types
}
