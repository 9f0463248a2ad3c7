// The type or the constant is best given on the call.
fn size<T>() {}
fn lanes<const N: usize>() {}

fn of_type() {
    size();
    //~^ ERROR type annotations needed
}

fn of_constant() {
    lanes();
    //~^ ERROR type annotations needed
}

fn main() {}
