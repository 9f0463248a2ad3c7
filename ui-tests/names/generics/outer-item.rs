// An item cannot use the parameters or the `Self` of the item around it.
struct Jar<T>(T);

impl<T> Jar<T> {
    fn fill<'a>() {
        fn lid(_: T) {}
        //~^ ERROR can't use generic parameters from outer item
        fn label(_: Self) {}
        //~^ ERROR can't use `Self` from outer item
        fn spare() { Self(1); }
        //~^ ERROR can't reference `Self` constructor from outer item
        struct Spoon(&'a u8);
        //~^ ERROR can't use generic parameters from outer item
        const EMPTY: Option<T> = None;
        //~^ ERROR can't use generic parameters from outer item
    }
}

fn main() {}
