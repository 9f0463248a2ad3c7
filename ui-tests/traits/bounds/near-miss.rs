// The only similar impl is contrasted with the bound.
trait Convert<To> {}
struct Celsius;
impl Convert<f64> for Celsius {}

fn as_text<T: Convert<String>>(_: T) {}

fn main() {
    as_text(Celsius);
    //~^ ERROR the trait bound `Celsius: Convert<String>` is not satisfied
}
