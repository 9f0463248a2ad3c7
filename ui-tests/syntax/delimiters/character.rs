// A character that never ends.
//@ edition: 2021

fn main() {
    let _ = '*;
    //~^ ERROR unterminated character literal
}
