// An item or a constant cannot use a variable.
fn measure(limit: usize) {
    let size = 4;
    fn inner() -> usize { size }
    //~^ ERROR can't capture dynamic environment in a fn item
    let _ = [0; size];
    //~^ ERROR attempt to use a non-constant value in a constant
    let _ = [0; limit];
    //~^ ERROR attempt to use a non-constant value in a constant
    const COPY: usize = size;
    //~^ ERROR attempt to use a non-constant value in a constant
}

fn main() {}
