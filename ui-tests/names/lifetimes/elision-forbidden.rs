// Places where a lifetime may not be left out.
//@ edition: 2021
struct Slice<'a>(&'a u8);
trait Shown {}

impl Shown for Slice {}
//~^ ERROR implicit elided lifetime not allowed here
fn outlive<T: '_>() {}
//~^ ERROR `'_` cannot be used here
fn convert<T>() where T: From<&u8> {}
//~^ ERROR `&` without an explicit lifetime name cannot be used here

fn main() {}
