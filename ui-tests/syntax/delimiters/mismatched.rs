// A bracket closed by a parenthesis.
//@ edition: 2021

fn main() {
    let _ = [1, 2);
    //~^ ERROR mismatched closing delimiter: `)`
}
