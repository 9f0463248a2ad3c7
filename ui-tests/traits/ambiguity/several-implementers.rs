// Each impl of the trait gives a path that would do.
trait Unit {
    fn describe() {}
}
impl Unit for u8 {}
impl Unit for char {}

fn main() {
    Unit::describe();
    //~^ ERROR cannot call associated function on trait without specifying the corresponding `impl` type
}
