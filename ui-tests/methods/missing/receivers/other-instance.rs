// The method is in an impl for other arguments.
struct Length<Unit>(Unit);

impl Length<f32> {
    fn rounded(&self) {}
}

fn main() {
    Length(1u8).rounded();
    //~^ ERROR no method named `rounded` found for struct `Length<u8>` in the current scope
}
