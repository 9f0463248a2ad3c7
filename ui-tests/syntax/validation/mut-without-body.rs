// `mut` says nothing where there is no body.
//@ edition: 2021

trait Counter {
    fn add(mut step: u8);
    //~^ ERROR patterns aren't allowed in functions without bodies
    //~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!
}

fn main() {}
