// The header of a trait impl.
//@ edition: 2021

struct Timer;

impl Copy Timer {}
//~^ ERROR missing `for` in a trait impl
impl impl Clone for Timer {
//~^ ERROR unexpected `impl` keyword
    fn clone(&self) -> Self {
        Timer
    }
}
unsafe impl Timer {}
//~^ ERROR inherent impls cannot be unsafe

fn main() {}
