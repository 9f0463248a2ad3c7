// Alternatives are joined by one `|`.
//@ edition: 2021

fn main() {
    match 1 {
        0 || 1 => {}
        //~^ ERROR unexpected token `||` in pattern
        2 | => {}
        //~^ ERROR a trailing `|` is not allowed in an or-pattern
        _ => {}
    }
}
