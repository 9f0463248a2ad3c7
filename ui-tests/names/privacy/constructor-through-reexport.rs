// A re-export from outside the fields' module leaves the constructor behind.
//@ edition: 2021
pub use ledger::Entry;

mod ledger {
    pub struct Entry(u8);

    fn first() {
        crate::Entry(0);
        //~^ ERROR cannot initialize a tuple struct which contains private fields
    }
}

fn main() {}
