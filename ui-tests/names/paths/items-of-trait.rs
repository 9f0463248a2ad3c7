// An item of the enclosing trait is named with no `self` or `Self`.
trait Clock {
    type Tick;
    const RATE: u8;
    fn wind(&self);
    fn make();
    fn run(&self, _: Tick) {
    //~^ ERROR cannot find type `Tick` in this scope
        let _ = (RATE, wind, make);
        //~^ ERROR cannot find value `RATE` in this scope
        //~| ERROR cannot find value `wind` in this scope
        //~| ERROR cannot find value `make` in this scope
    }
    fn stop(&self) {
        halt(self, 1);
        //~^ ERROR cannot find function `halt` in this scope
    }
}

fn main() {}
