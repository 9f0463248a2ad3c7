// An arm needs a body.
//@ edition: 2021

fn main() {
    match 1 {
        _
        //~^ ERROR `match` arm with no body
    }
}
