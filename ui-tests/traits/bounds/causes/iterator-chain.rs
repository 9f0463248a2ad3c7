// The note shows where in a chain the type of the items went wrong.
fn main() {
    let words = ["one", "two"];
    let _lengths: Vec<usize> = words.iter().map(|word| { word.len(); }).collect();
    //~^ ERROR a value of type `Vec<usize>` cannot be built from an iterator over elements of type `()`
}
