// A string that never ends.
//@ edition: 2021

fn main() {
    let _ = "open;
    //~^ ERROR unterminated double quote string
}
