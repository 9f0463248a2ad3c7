// A trait has the method, but the type lacks the trait.
trait Hum {
    fn hum(&self) {}
}
struct Stone;

fn concrete() {
    Stone.hum();
    //~^ ERROR no method named `hum` found for struct `Stone` in the current scope
}

fn generic<T: Copy>(value: T) {
    value.hum();
    //~^ ERROR no method named `hum` found for type parameter `T` in the current scope
}

fn main() {}
