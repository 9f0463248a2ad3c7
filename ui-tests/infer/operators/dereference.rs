// Only pointers can be dereferenced.
//@ edition: 2021

fn main() {
    let _ = *'c';
    //~^ ERROR type `char` cannot be dereferenced
}
