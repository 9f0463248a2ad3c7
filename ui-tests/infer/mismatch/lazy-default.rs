// `unwrap_or` takes a value, not a closure.
//@ edition: 2021

fn main() {
    let _ = Some('a').unwrap_or(|| 'b');
    //~^ ERROR mismatched types
}
