// `main` is a plain function.
//@ edition: 2021

#[track_caller]
//~^ ERROR `main` function is not allowed to be `#[track_caller]`
async fn main<T>() {}
//~^ ERROR `main` function is not allowed to be `async`
