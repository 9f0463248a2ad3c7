// Mistakes in the ends of a range.
//@ edition: 2021

fn classify(size: u8) {
    if let 1..= = size {}
    //~^ ERROR inclusive range with no end
    if let ...5 = size {}
    //~^ ERROR range-to patterns with `...` are not allowed
    if let &1..=2 = &size {}
    //~^ ERROR the range pattern here has ambiguous interpretation
    if let (3)..=4 = size {}
    //~^ ERROR range pattern bounds cannot have parentheses
    if let 5..==6 = size {}
    //~^ ERROR unexpected `=` after inclusive range
    match size {
        0..=> {}
        //~^ ERROR unexpected `>` after inclusive range
    }
}

fn main() {}
