// A variable that has been shadowed has the method.
fn main() {
    let answer = String::new();
    let answer = answer.is_empty();
    answer.capacity();
    //~^ ERROR no method named `capacity` found for type `bool` in the current scope
}
