//@ edition: 2021
// The trait is implemented, but not in scope.
mod sound {
    pub trait Beep {
        fn beep(&self) {}
    }
    impl Beep for u8 {}
}

fn main() {
    1u8.beep();
    //~^ ERROR no method named `beep` found for type `u8` in the current scope
}
