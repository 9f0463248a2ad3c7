//@ aux-build: settings.rs
// Another crate's `#[non_exhaustive]` struct can be neither built nor matched in full.
extern crate settings;

use settings::Settings;

fn main() {
    let Settings { width: _ } = Settings { width: 1 };
    //~^ ERROR cannot create non-exhaustive struct using struct expression
    //~| ERROR `..` required with struct marked as non-exhaustive
}
