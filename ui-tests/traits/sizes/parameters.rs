// A parameter needs a known size.
trait Plugin {}

fn text(_name: str) {}
//~^ ERROR the size for values of type `str` cannot be known at compilation time
fn object(_plugin: dyn Plugin) {}
//~^ ERROR the size for values of type `(dyn Plugin + 'static)` cannot be known at compilation time

fn main() {}
