// The use that closed an open type is pointed out.
//@ edition: 2021

fn main() {
    let mut scores = Vec::new();
    scores.push('a');
    let _all: Vec<bool> = scores;
    //~^ ERROR mismatched types
}
