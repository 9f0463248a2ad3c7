// A `match` that was not meant.
//@ edition: 2021

fn main() {
    let _ = match 1;
    //~^ ERROR expected one of `.`, `?`, `{`, or an operator, found `;`
}
