// A tuple struct with a private field has a private constructor.
mod units {
    pub struct Metres(pub u8, u32);
}
use units::Metres;

fn length(whole: Metres) {
    let Metres(_, _) = whole;
    //~^ ERROR cannot match against a tuple struct which contains private fields
}

fn main() {
    units::Metres(1, 2);
    //~^ ERROR tuple struct constructor `Metres` is private
    Metres(1, 2);
    //~^ ERROR cannot initialize a tuple struct which contains private fields
}
