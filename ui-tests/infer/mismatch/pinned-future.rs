// A future that should be pinned and boxed.
//@ edition: 2021

use std::future::Future;
use std::pin::Pin;

fn start() -> Pin<Box<dyn Future<Output = ()>>> {
    async {}
    //~^ ERROR mismatched types
}

fn main() {}
