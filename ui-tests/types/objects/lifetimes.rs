// Neither the trait nor the type around it settles the lifetime of a `dyn` type.
trait Plain {}
trait Both<'a, 'b>: 'a + 'b {}
struct Shared<'a, 'b, T: ?Sized + 'a + 'b>(&'a T, &'b T);

fn by_type<'a, 'b>(_: Shared<'a, 'b, dyn Plain>) {}
//~^ ERROR cannot deduce the lifetime bound for this trait object type from context
struct Owner<'a, 'b>(Box<dyn Both<'a, 'b>>);
//~^ ERROR ambiguous lifetime bound, explicit lifetime bound required

fn main() {}
