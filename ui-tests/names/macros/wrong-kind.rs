// A name in scope is not the kind of macro that is needed.
//@ edition: 2021
use std::fmt::Display;

fn announce() {}

#[derive(Display)]
//~^ ERROR cannot find derive macro `Display` in this scope
//~| ERROR cannot find derive macro `Display` in this scope
struct Banner;

fn main() {
    announce!();
    //~^ ERROR cannot find macro `announce` in this scope
    inline!();
    //~^ ERROR cannot find macro `inline` in this scope
    Clone!();
    //~^ ERROR cannot find macro `Clone` in this scope
    rustfmt::skip!();
    //~^ ERROR expected macro, found tool attribute `rustfmt::skip`
}
