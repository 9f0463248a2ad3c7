// Some unstable syntax only gets a warning under a false `cfg`.
//@ check-pass
//@ edition: 2021

#[cfg(any())]
trait Shared = Send + Sync;
//~^ WARN trait aliases are experimental
//~| WARN unstable syntax can change at any point in the future, causing a hard error!

fn main() {}
