// A const argument must have the type of its parameter.
fn lanes<const N: usize>() {}

fn narrow<const N: u8>() {
    lanes::<N>();
    //~^ ERROR the constant `N` is not of type `usize`
}

fn main() {}
