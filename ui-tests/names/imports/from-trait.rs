// The items of a trait cannot be imported without a feature.
//@ edition: 2021
trait Factory { fn build(); }
use Factory::build;
//~^ ERROR `use` associated items of traits is unstable

mod all {
    use crate::Factory::*;
    //~^ ERROR `use` associated items of traits is unstable
}

fn main() {}
