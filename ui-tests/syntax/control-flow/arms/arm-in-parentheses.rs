// A guard stands outside the pattern.
//@ edition: 2021

fn main() {
    match 1 {
        (0 if true) => {}
        //~^ ERROR unexpected parentheses surrounding `match` arm pattern
        _ => {}
    }
}
