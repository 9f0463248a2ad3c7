// A pointer to an unsized type cannot become one to a `dyn` type.
use std::fmt::Display;

fn main() {
    let _shown: &dyn Display = "text";
    //~^ ERROR the size for values of type `str` cannot be known at compilation time
}
