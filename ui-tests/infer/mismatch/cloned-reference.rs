// Cloning a reference to what is not `Clone` gives a reference.
//@ edition: 2021

struct Ticket;

fn duplicate(ticket: &Ticket) -> Ticket {
    ticket.clone()
    //~^ ERROR mismatched types
}

fn generic<T>(value: &T) -> T {
    value.clone()
    //~^ ERROR mismatched types
}

fn main() {}
