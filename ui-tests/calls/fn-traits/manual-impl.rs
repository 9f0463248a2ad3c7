// The `Fn` traits cannot be implemented by hand.
struct Bell;

impl FnOnce<()> for Bell {
//~^ ERROR the precise format of `Fn`-family traits' type parameters is subject to change
//~| ERROR manual implementations of `FnOnce` are experimental
    type Output = ();
    fn call_once(self, _: ()) {}
    //~^ ERROR use of unstable library feature `fn_traits`
    //~| ERROR method `call_once` has an incompatible type for trait
}

fn main() {}
