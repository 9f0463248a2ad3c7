// A field has the method.
struct Engine;
struct Car {
    engine: Engine,
}

impl Engine {
    fn ignite(&self) {}
}

fn drive(car: Car) {
    car.ignite();
    //~^ ERROR no method named `ignite` found for struct `Car` in the current scope
}

fn main() {}
