// A character without its closing quote reads as a label.
//@ edition: 2021

fn main() {
    let _ = 'x;
    //~^ ERROR expected `while`, `for`, `loop` or `{` after a label
}
