// Several statements in a closure need braces.
//@ edition: 2021

fn main() {
    Some(1).map(|count| drop(count); 2);
    //~^ ERROR closure bodies that contain statements must be surrounded by braces
}
