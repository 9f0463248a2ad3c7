// Range operators that do not exist, or lack an end.
//@ edition: 2021

fn main() {
    let _ = 0...9;
    //~^ ERROR unexpected token: `...`
    let _ = 0..=;
    //~^ ERROR inclusive range with no end
}
