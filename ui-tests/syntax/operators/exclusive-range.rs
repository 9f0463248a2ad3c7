// `..` is already exclusive.
//@ edition: 2021

fn main() {
    let _ = 0..<9;
    //~^ ERROR expected type, found `9`
}
