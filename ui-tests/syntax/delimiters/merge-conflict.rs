// The markers of an unfinished merge.
//@ edition: 2021

<<<<<<< ours
//~^ ERROR encountered diff marker
const LIMIT: u8 = 1;
=======
const LIMIT: u8 = 2;
>>>>>>> theirs

fn main() {}
