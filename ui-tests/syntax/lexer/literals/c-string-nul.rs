// A C string ends at its first NUL.
//@ edition: 2021

fn main() {
    let _ = c"left\0right";
    //~^ ERROR null characters in C string literals are not supported
}
