// A pattern has no type, and a path has two colons.
//@ edition: 2021

fn main() {
    match Some(1) {
        Option:None => {}
        //~^ ERROR expected one of `@` or `|`, found `:`
        _: Option<u8> => {}
        //~^ ERROR expected `|`, found `:`
    }
}
