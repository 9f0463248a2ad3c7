// A field's type may need more than can be inferred of the struct.
//@ edition: 2021

struct Forever<T>(&'static T);
//~^ ERROR the parameter type `T` may not live long enough

trait Within<'a>: 'a {}
struct Holder<'a, 'b>(Box<dyn Within<'a> + 'b>);
//~^ ERROR lifetime bound not satisfied

struct Inferred<'a, T>(&'a T);

fn main() {}
