// What is called is shown where it is defined.
const LIMIT: u8 = 3;

fn width() -> u8 {
    LIMIT()
    //~^ ERROR expected function, found `u8`
}

fn main() {
    width()();
    //~^ ERROR expected function, found `u8`
    let width = 4u8;
    width();
    //~^ ERROR expected function, found `u8`
}
