//@ edition: 2021
// Only certain tokens may follow a fragment whose syntax could grow.
#![allow(unused_macros)]
macro_rules! shapes {
    ($value:expr => $kind:ty + $name:ident) => {};
    //~^ ERROR `$kind:ty` is followed by `+`, which is not allowed for `ty` fragments
    ($($choice:pat)|*) => {};
    //~^ ERROR `$choice:pat` is followed by `|`, which is not allowed for `pat` fragments
    ($scope:vis priv) => {};
    //~^ ERROR `$scope:vis` is followed by `priv`, which is not allowed for `vis` fragments
}

fn main() {}
