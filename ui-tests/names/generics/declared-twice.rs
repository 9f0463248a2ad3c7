// Generic parameters that clash, or have a reserved name.
struct Pair<T, T>(T);
//~^ ERROR the name `T` is already used for a generic parameter in this item's generic parameters
struct View<'a>(&'a u8);
impl<'a> View<'a> {
    fn narrow<'a>(&self) {}
    //~^ ERROR lifetime name `'a` shadows a lifetime name that is already in scope
}
fn forever<'static>() {}
//~^ ERROR invalid lifetime parameter name: `'static`
fn unnamed<'_>() {}
//~^ ERROR `'_` cannot be used here

fn main() {}
