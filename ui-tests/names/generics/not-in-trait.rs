// An impl has items that its trait does not declare.
trait Pet {
    fn feed() {}
    const LEGS: u8 = 4;
    const TAILS: u8 = 1;
}

impl Pet for u8 {
    fn fead() {}
    //~^ ERROR method `fead` is not a member of trait `Pet`
    type Toy = ();
    //~^ ERROR type `Toy` is not a member of trait `Pet`
    const WINGS: u8 = 2;
    //~^ ERROR const `WINGS` is not a member of trait `Pet`
    fn LEGS() {}
    //~^ ERROR item `LEGS` is an associated method, which doesn't match its trait `Pet`
    type TAILS = ();
    //~^ ERROR item `TAILS` is an associated type, which doesn't match its trait `Pet`
}

impl Pet for u16 {
    fn feed() {}
    fn feed() {}
    //~^ ERROR duplicate definitions with name `feed`:
}

impl Pet for u32 {
    const feed: u8 = 0;
    //~^ ERROR item `feed` is an associated const, which doesn't match its trait `Pet`
}

fn main() {}
