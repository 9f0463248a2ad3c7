// A closure with a return type needs braces.
//@ edition: 2021

fn main() {
    let _ = || -> u8 1;
    //~^ ERROR expected `{`, found `1`
}
