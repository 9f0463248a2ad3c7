// The type is best given on the variable.
fn empty() {
    let _items = Vec::new();
    //~^ ERROR type annotations needed for `Vec<_>`
}

fn collected() {
    let _all = (0..3).collect();
    //~^ ERROR type annotations needed
}

fn main() {}
