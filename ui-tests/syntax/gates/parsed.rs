// Most unstable syntax is an error even under a false `cfg`.
//@ edition: 2021

#[cfg(any())]
fn unused<T: !Send>() {
//~^ ERROR negative bounds are not supported
    let _ = for<'a> || {};
    //~^ ERROR `for<...>` binders for closures are experimental
    let _ = 1.match {};
    //~^ ERROR postfix match is experimental
    become unused();
    //~^ ERROR `become` expression is experimental
    let mut ref _count = 1;
    //~^ ERROR mutable by-reference bindings are experimental
}

fn main() {}
