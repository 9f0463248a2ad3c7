// A closure or a function takes other types than the bound passes.
fn each(_: impl Fn(&u8)) {}
fn show(_byte: u8) {}

fn main() {
    each(|_: char| {});
    //~^ ERROR type mismatch in closure arguments
    each(show);
    //~^ ERROR type mismatch in function arguments
}
