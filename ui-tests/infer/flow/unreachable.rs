// Code after a `return` is never run.
//@ edition: 2021
//@ check-pass

#![warn(unreachable_code)]

fn early() -> u8 {
    return 1;
    2
    //~^ WARN unreachable expression
}

fn either(flag: bool) {
    match flag {
        true => return,
        false => loop {},
    }
    early();
    //~^ WARN unreachable statement
}

fn main() {
    either(true);
    Some(return);
    //~^ WARN unreachable call
}
