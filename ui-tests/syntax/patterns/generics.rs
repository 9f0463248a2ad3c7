// Generic arguments in a pattern need `::`.
//@ edition: 2021

fn main() {
    let Option<u8>::None = None else { return };
    //~^ ERROR generic args in patterns require the turbofish syntax
}
