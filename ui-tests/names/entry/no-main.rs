// A binary has no `main`.
fn start() {}
//~^ ERROR `main` function not found in crate `no_main`
