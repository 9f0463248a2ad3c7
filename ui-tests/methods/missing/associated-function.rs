// A function without `self` is called as a method.
struct Clock;

impl Clock {
    fn tick(_seconds: u8) {}
}

fn main() {
    Clock.tick(1);
    //~^ ERROR no method named `tick` found for struct `Clock` in the current scope
}
