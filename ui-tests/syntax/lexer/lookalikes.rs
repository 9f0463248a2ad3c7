// Characters that look like punctuation.
//@ edition: 2021

fn main() {
    let _ = 4 − 1；
    //~^ ERROR unknown start of token: \u{2212}
    //~| ERROR unknown start of token: \u{ff1b}
}
