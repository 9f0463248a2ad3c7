// `use<>` lists each lifetime that the bounds mention, and neither `'static` nor an alias.
struct Page;

fn lines<'a>(_: &'a str) -> impl Into<&'a str> + use<> { "" }
//~^ ERROR `impl Trait` captures lifetime parameter, but it is not mentioned in `use<...>` precise captures list
fn fixed() -> impl Sized + use<'static> {}
//~^ ERROR expected lifetime parameter in `use<...>` precise captures list, found `'static`

impl Page {
    fn blank() -> impl Sized + use<Self> {}
    //~^ ERROR `Self` can't be captured in `use<...>` precise captures list, since it is an alias
}

fn main() {}
