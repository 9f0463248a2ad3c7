// Types, functions and operators can ask that their result be used.
//@ check-pass
#![warn(unused_must_use)]

#[must_use = "a ticket is needed to collect the job"]
struct Ticket;

#[must_use]
fn checksum() -> u8 { 0 }

fn main() {
    Ticket;
    //~^ WARN unused `Ticket` that must be used
    checksum();
    //~^ WARN unused return value of `checksum` that must be used
    "1".parse::<u8>();
    //~^ WARN unused `Result` that must be used
    (1, Box::new(Ticket));
    //~^ WARN unused boxed `Ticket` in tuple element 1 that must be used
    [1].iter().copied();
    //~^ WARN unused `Copied` that must be used
    checksum() == 0;
    //~^ WARN unused comparison that must be used
    || 1;
    //~^ WARN unused closure that must be used
}
