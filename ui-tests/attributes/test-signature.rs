//@ compile-flags: --test
//@ edition: 2021
// A test is a plain function with no arguments.
#[test]
fn takes(_input: u8) {}
//~^ ERROR functions used as tests can not have any arguments

#[test]
async fn waits() {}
//~^ ERROR async functions cannot be used for tests

#[test]
fn generic<T>() {}
//~^ ERROR functions used as tests can not have any non-lifetime generic parameters
