// Syntax that earlier Rust had.
//@ edition: 2021

fn main() {
    let _ = box 1;
    //~^ ERROR `box_syntax` has been removed
    let _ = try!(Some(1));
    //~^ ERROR use of deprecated `try` macro
    let _ = do catch {};
    //~^ ERROR found removed `do catch` syntax
    //~| ERROR `try` expression is experimental
}
