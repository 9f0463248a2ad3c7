// A trait can word its own error, and an impl can keep its conditions out of it.
#[diagnostic::on_unimplemented(message = "`{Self}` is no route to `{Place}`", label = "dead end", note = "try a road")]
trait Route<Place> {}

trait Paved {}
#[diagnostic::do_not_recommend]
impl<T: Paved> Route<u8> for T {}

fn travel(_: impl Route<u8>) {}

fn main() {
    travel("river");
    //~^ ERROR `&str` is no route to `u8`
}
