// Imports resolve in any order, through globs that import from each other.
//@ check-pass
//@ edition: 2021
mod kitchen {
    pub use crate::pantry::*;
    pub struct Oven;
}
mod pantry {
    pub use crate::kitchen::*;
    pub use self::Spice::*;
    pub enum Spice { Salt }
}
use stove::Oven as Heater;
use pantry as stove;

fn main() {
    let _ = (Heater, kitchen::Salt);
}
