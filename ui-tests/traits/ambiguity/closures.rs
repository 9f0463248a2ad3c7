// The type is best given on a closure's parameter or as its return type.
fn parameter() {
    let _ignore = |_value| ();
    //~^ ERROR type annotations needed
}

fn returned() {
    drop(|| []);
    //~^ ERROR type annotations needed for `[_; 0]`
}

fn main() {}
