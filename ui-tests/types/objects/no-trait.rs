//@ edition: 2021
// A `dyn` type needs a trait.
type Nothing = dyn 'static +;
//~^ ERROR at least one trait is required for an object type

fn main() {}
