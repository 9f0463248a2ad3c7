// Some impls belong to the language alone.
//@ edition: 2021

trait Animal {}
trait Pet: Animal {}
impl Animal for dyn Pet {}
//~^ ERROR the object type `(dyn Pet + 'static)` automatically implements the trait `Animal`

struct Cat;
impl Sized for Cat {}
//~^ ERROR explicit impls for the `Sized` trait are not permitted

fn main() {}
