// Dereferencing stops at the recursion limit.
#![recursion_limit = "8"]
struct Mirror;
impl std::ops::Deref for Mirror {
    type Target = Mirror;
    fn deref(&self) -> &Mirror {
        self
    }
}

fn main() {
    Mirror.depth;
    //~^ ERROR reached the recursion limit while auto-dereferencing `Mirror`
    //~| ERROR no field `depth` on type `Mirror`
}
