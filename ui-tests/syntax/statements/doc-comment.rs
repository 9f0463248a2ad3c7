// A doc comment in the middle of a statement.
//@ edition: 2021

fn main() {
    let _ = 1 /// one
    //~^ ERROR expected one of `.`, `;`, `?`, `else`, or an operator, found doc comment `/// one`
    ;
}
