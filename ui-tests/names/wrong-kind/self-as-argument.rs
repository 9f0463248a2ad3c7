// The value `self` stands where the type `Self` was meant.
struct Crate;

impl Crate {
    fn open(self: Box<self>) {}
    //~^ ERROR attempt to use a non-constant value in a constant
}

fn main() {}
