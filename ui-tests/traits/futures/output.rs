//@ edition: 2021
// A future resolves to another type than the bound says.
use std::future::Future;

fn run(_: impl Future<Output = u8>) {}

fn main() {
    run(std::future::ready(true));
    //~^ ERROR expected `Ready<bool>` to be a future that resolves to `u8`, but it resolves to `bool`
}
