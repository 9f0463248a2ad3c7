// A variable cannot take the name of a static or a constructor.
static LIMIT: u8 = 1;
struct Wrapper(u8);

fn main() {
    let LIMIT = 2;
    //~^ ERROR let bindings cannot shadow statics
    match Wrapper(1) {
        Wrapper => {}
        //~^ ERROR match bindings cannot shadow tuple structs
    }
}
