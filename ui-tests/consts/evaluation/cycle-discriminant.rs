// A discriminant that needs itself, by way of a constant.
enum Level {
    Low = START,
    //~^ ERROR cycle detected when simplifying constant for the type system `Level::Low::{constant#0}`
    High,
}
const START: isize = Level::High as isize - 1;

fn main() {}
