// Statements in an arm need braces.
//@ edition: 2021

fn main() {
    match 1 {
        0 => drop(0);
        //~^ ERROR `match` arm body without braces
        _ => drop(1); drop(2);
        //~^ ERROR `match` arm body without braces
    }
}
