// An import names something that its module lacks.
//@ edition: 2021
mod garden {
    pub fn water() {}
    pub struct Hose;
}
mod shed {
    pub struct Rake;
}
use garden::watter;
//~^ ERROR unresolved import `garden::watter`
use garden::{Spade, Trowel};
//~^ ERROR unresolved imports `garden::Spade`, `garden::Trowel`
use garden::Rake;
//~^ ERROR unresolved import `garden::Rake`
use garden::Hose::coil;
//~^ ERROR unresolved import `garden::Hose`
use orchard;
//~^ ERROR unresolved import `orchard`

fn main() {}
