// A closure that only returns an async block can be an async closure.
//@ check-pass
//@ edition: 2021
#![warn(closure_returning_async_block)]

fn main() {
    let _job = |n: u8| async move { n };
    //~^ WARN closure returning async block can be made into an async closure
}
