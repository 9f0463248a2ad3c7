// An import cannot be more visible than what it imports.
//@ edition: 2021
mod hidden {
    pub(crate) fn helper() {}
    pub(crate) struct Gadget {}
}
pub use hidden::Gadget;
//~^ ERROR `Gadget` is only public within the crate, and cannot be re-exported outside
pub use hidden::helper;
//~^ ERROR `helper` is only public within the crate, and cannot be re-exported outside

macro_rules! shout { () => {} }
pub use shout as yell;
//~^ ERROR `shout` is only public within the crate, and cannot be re-exported outside

extern crate core as base;
pub use base as foundation;
//~^ ERROR extern crate `base` is private and cannot be re-exported
//~| WARN this was previously accepted by the compiler but is being phased out; it will become a hard error in a future release!

fn main() {}
