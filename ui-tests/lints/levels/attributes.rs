// The innermost attribute sets a lint's level, and the note says which one did.
#![deny(while_true)]

#[allow(while_true)]
fn quiet() {
    while true {}
}

#[warn(while_true, reason = "spinning wastes power")]
fn warned() {
    while true {}
    //~^ WARN denote infinite loops with `loop { ... }`
}

fn main() {
    quiet();
    warned();
    while true {}
    //~^ ERROR denote infinite loops with `loop { ... }`
}
