// `pub(in ...)` must name a module around the item.
//@ edition: 2021
mod sibling {}
enum Colour {}
mod parent {
    pub(in crate::sibling) struct Near;
    //~^ ERROR visibilities can only be restricted to ancestor modules
    pub(in crate::Colour) struct Painted;
    //~^ ERROR expected module, found enum `crate::Colour`
    pub(in crate::nowhere) struct Lost;
    //~^ ERROR cannot find `nowhere` in `crate`
    pub(in parent) struct Relative;
    //~^ ERROR relative paths are not supported in visibilities in 2018 edition or later
}

fn main() {}
