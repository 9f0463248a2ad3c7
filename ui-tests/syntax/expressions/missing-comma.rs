// Parsing goes on after a lost comma.
//@ edition: 2021

fn main() {
    let _ = (1 2);
    //~^ ERROR expected one of `)`, `,`, `.`, `?`, or an operator, found `2`
}
